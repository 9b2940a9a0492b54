/** The part of an event's name that stands for the widget: `WidgetPhraseChecks` is `phrase_checks`. */
export function slugOf(widgetName: string): string {
  return widgetName
    .replace(/^Widget|[CE]E$/g, '')
    .replace(/(?<!^)[A-Z]/g, '_$&')
    .toLowerCase();
}
