import { onContentUpdated } from 'vitepress';
import { onMounted, onUnmounted } from 'vue';
import { readStored, writeStored } from './stored.js';

const labelsIn = (root: ParentNode): HTMLLabelElement[] => [
  ...root.querySelectorAll<HTMLLabelElement>('.vp-code-group .tabs label'),
];

/** Picking a tab, such as "React", picks it in every code group, on every page, and on later visits. */
export function useLinkedTabs(): void {
  /** Oldest first, so that the latest choice wins in a group that has several of them. */
  const chosen = new Set<string>();

  function recall(): void {
    const stored = readStored('localStorage', 'tabs');
    for (const title of Array.isArray(stored) ? stored : []) choose(String(title));
  }

  function choose(title: string): void {
    chosen.delete(title);
    chosen.add(title);
  }

  function showChosen(): void {
    for (const title of chosen) {
      for (const label of labelsIn(document)) if (label.textContent === title) show(label);
    }
  }

  function onChange({ target }: Event): void {
    const label = labelsIn(document).find(({ control }) => control === target);
    if (!label?.textContent) return;
    choose(label.textContent);
    writeStored('localStorage', 'tabs', [...chosen]);
    // Groups further up change their height, which must not move this one.
    const { top } = label.getBoundingClientRect();
    showChosen();
    scrollBy({ top: label.getBoundingClientRect().top - top, behavior: 'instant' });
  }

  onContentUpdated(showChosen);
  onMounted(() => {
    recall();
    showChosen();
    addEventListener('change', onChange);
  });
  onUnmounted(() => removeEventListener('change', onChange));
}

// Not by a click, on which VitePress scrolls to the tab.
function show(label: HTMLLabelElement): void {
  const group = label.closest('.vp-code-group') as Element;
  const index = labelsIn(group).indexOf(label);
  (label.control as HTMLInputElement).checked = true;
  [...group.querySelectorAll('.blocks > *')].forEach((block, at) =>
    block.classList.toggle('active', at === index),
  );
}
