import type { Component } from 'vue';

/** A string with style placeholders, or a link. */
export type Text = string | { text: string; href: string; prependText?: string };

export interface Summary {
  title: Text;
  subtitle?: Text | undefined;
}

export interface Action {
  text: string;
  href?: string;
  target?: string;
  onClick?(): unknown;
  trackFullReportClicked?: boolean;
}

export interface Row {
  id?: string | number;
  header?: Text | Text[];
  text?: Text;
  subtext?: Text;
  supportingText?: Text;
  icon?: { name: string };
  badge?: { text: string; variant?: string };
  link?: { text: string; href?: string };
  modal?: { text: string; onClick(): unknown };
  actions?: Action[];
  helpPopover?: { options: { title: string }; content?: { text?: string; learnMorePath?: string } };
  children?: Row[];
}

export interface HttpResponse {
  status?: number;
  headers?: Record<string, string>;
  data?: unknown;
}

/** The merge request's store, from which an extension's props are taken. */
export type Store = Record<string, unknown>;

type Members = Record<string, (...args: never[]) => unknown>;

export interface Extension {
  name: string;
  props: string[];
  i18n?: { label?: string; loading?: string; error?: string };
  enablePolling?: boolean;
  telemetry?: boolean;
  modalComponent?: Component;
  computed: Members;
  methods: Members;
}
