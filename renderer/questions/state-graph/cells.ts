// The JointJS cells of a state graph. All text goes in as `textContent`, and all colour comes from `state-graph.css`.
import { dia } from '@joint/core';
import { distance, type Point } from '../../diagrams/canvas/geometry.ts';
import { type EdgeFigure, LINE_HEIGHT, type NodeFigure, PADDING, TITLE_HEIGHT } from './figures.ts';

type Markup = dia.MarkupNodeJSON;

const text = (className: string, textContent: string, x: number, y: number, anchor = 'start'): Markup => ({
  tagName: 'text',
  className,
  textContent,
  attributes: { x, y, 'text-anchor': anchor },
});

const tooltip = (lines: readonly string[]): Markup => ({ tagName: 'title', textContent: lines.join('\n') });

function moreButton(hidden: number, width: number, height: number): Markup {
  return {
    tagName: 'g',
    className: 'sg-more',
    children: [
      tooltip(['Show more of the states that follow (Enter)']),
      { tagName: 'rect', attributes: { x: 3, y: height - 20, width: width - 6, height: 17, rx: 5 } },
      text('d-label', `+ ${hidden} more`, width / 2, height - 7.5, 'middle'),
    ],
  };
}

export function nodeCell({ node, box, title, tag, lines }: NodeFigure): dia.Element {
  const { x, y, width, height } = box;
  const children = [
    tooltip([node.title, ...node.lines]),
    { tagName: 'rect', className: 'd-box', attributes: { width, height, rx: 8 } },
    text('d-title', title, PADDING, 18.5),
    ...(tag ? [text('d-label sg-tag', tag, width - PADDING, 18, 'end')] : []),
    ...lines.map((line, index) => text('d-label d-muted', line, PADDING, TITLE_HEIGHT + 9 + index * LINE_HEIGHT)),
    ...(node.hidden > 0 ? [moreButton(node.hidden, width, height)] : []),
  ];
  const classes = [
    'sg-node',
    ...node.marks.map((mark) => `sg-${mark}`),
    ...(node.isUnexplored ? ['sg-unexplored'] : []),
  ];
  return new dia.Element<dia.Element.Attributes>({
    id: node.id,
    type: 'StateNode',
    z: 2,
    position: { x, y },
    size: { width, height },
    markup: [{ tagName: 'g', className: classes.join(' '), children }],
  });
}

/** Drawn as a shape and not as a marker, so that it takes the colour of its line. */
function arrowhead(from: Point, tip: Point): string {
  const length = distance(from, tip) || 1;
  const [dx, dy] = [(tip.x - from.x) / length, (tip.y - from.y) / length];
  const corner = (side: number) => `${tip.x - 8 * dx + side * dy} ${tip.y - 8 * dy - side * dx}`;
  return `M ${tip.x - dx} ${tip.y - dy} L ${corner(3)} L ${corner(-3)} Z`;
}

export function edgeCell({ id, edge, points, label }: EdgeFigure): dia.Link {
  const [beforeLast, last] = points.slice(-2);
  const labelLines = label?.lines.map((line, index) =>
    text('d-label d-muted', line, label.box.x + 2, label.box.y + 11 + index * LINE_HEIGHT),
  );
  const children = [
    tooltip(edge.labels),
    { tagName: 'path', groupSelector: 'route', className: 'd-reach' },
    { tagName: 'path', groupSelector: 'route', className: 'd-line' },
    { tagName: 'path', className: 'd-solid', attributes: { d: arrowhead(beforeLast, last) } },
    ...(labelLines ?? []),
  ];
  return new dia.Link({
    id,
    type: 'StateEdge',
    z: 1,
    source: points[0],
    target: last,
    vertices: points.slice(1, -1),
    connector: { name: 'rounded', args: { radius: 6 } },
    markup: [{ tagName: 'g', className: 'sg-edge', children }],
    attrs: { route: { connection: true } },
  });
}
