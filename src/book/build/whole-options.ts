import { defineHastPlugin } from 'satteri';
import { splitAtOptions } from '../../common/text.ts';

/** Marks the options in inline code, so that no line ends in the dash of --add-opens. */
export const wholeOptions = defineHastPlugin({
  name: 'whole-options',
  element: {
    filter: ['code'],
    visit(node, context) {
      const [child, sibling] = node.children;
      if (child?.type !== 'text' || sibling || child.value.includes('\n')) return;
      const parts = splitAtOptions(child.value);
      if (parts.length === 1) return;
      const children = parts.map((value, index) => {
        const text = { type: 'text' as const, value };
        const properties = { className: ['option'] };
        return index % 2 ? { type: 'element' as const, tagName: 'span', properties, children: [text] } : text;
      });
      context.replaceNode(node, { type: 'element', tagName: 'code', properties: node.properties, children });
    },
  },
});
