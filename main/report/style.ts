/** Light only, as a report is also printed. */
export const styleSheet = `
body { max-width: 960px; margin: 40px auto; padding: 0 24px; color: #1b2030; background: #fff;
  font: 15px/1.5 system-ui, sans-serif; }
h1 { margin: 0; font-size: 26px; overflow-wrap: anywhere; }
h2 { margin: 36px 0 12px; padding-bottom: 6px; border-bottom: 1px solid #e1e4ea; font-size: 18px; }
h3 { margin: 28px 0 8px; font-size: 15px; }
p { margin: 6px 0; }
code, pre, .boxes { font-family: ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; font-size: 13px;
  font-variant-ligatures: none; }
code { white-space: pre-wrap; overflow-wrap: anywhere; }
pre { padding: 12px 16px; border-radius: 6px; background: #f6f7f9; white-space: pre-wrap; overflow-wrap: anywhere; }
table { border-collapse: collapse; }
th, td { padding: 3px 24px 3px 0; text-align: left; vertical-align: baseline; }
th { color: #565e70; font-weight: 400; }
figure { margin: 12px 0; overflow-x: auto; break-inside: avoid; }
summary { cursor: pointer; color: #565e70; }
li > ul { margin: 0 0 6px; padding: 0; color: #565e70; font-size: 13px; list-style: none; }
h4 { margin: 16px 0 4px; font-size: 14px; }
.why { margin: 6px 0; font-size: 13px; } .why summary { color: inherit; }
.why details > :is(details, div) { margin-left: 16px; } .why .leaf { padding-left: 14px; }
.muted { color: #565e70; }
.note { white-space: pre-wrap; }
.verdict { margin: 20px 0; padding: 12px 16px; border-radius: 6px; }
.verdict.holds { background: #e1f4e8; } .holds strong { color: #13703a; }
.verdict.fails { background: #fde9ea; } .fails strong { color: #bb2430; }
.verdict.inconclusive, .verdict.warning { background: #fdf1d3; } .inconclusive strong, .warning strong { color: #875500; }
.boxes { font-size: 12px; }
.boxes text { fill: #1b2030; white-space: pre; }
.boxes .box { fill: #fff; stroke: #818b98; } .boxes .head { fill: #eef2f8; }
.boxes .line { fill: none; stroke: #566074; } .boxes .solid { fill: #566074; stroke: #566074; }
.boxes .dashed { stroke-dasharray: 5 4; } .boxes .label { fill: #565e70; stroke: #fff; stroke-width: 3; paint-order: stroke; }
.boxes .centred { text-anchor: middle; } .boxes .name { font-weight: 600; }
.boxes .abstract { font-style: italic; } .boxes .object { text-decoration: underline; }
.boxes text.changed { fill: #875500; font-weight: 700; } .boxes path.changed { stroke: #875500; stroke-width: 2; }
@media print { figure svg { max-width: 100% !important; height: auto; } }
`;
