/** HTML that is safe as it stands. Everything else that goes into a page is text, and is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === undefined) return "";
  if (typeof content === "object") return content.map(sourceOf).join("");
  return String(content).replace(/[&<>"]/g, (mark) => ENTITIES[mark]);
}

/** A template whose values stay text, between tags and in attributes with double quotes. */
export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(parts.reduce((source, part, index) => source + sourceOf(values[index - 1]) + part));
}

/** Not an `html` template: the bundler would rewrite one with this end tag to need a package that is not installed. */
export function scriptElement(code: string, attributes: Content = ""): Markup {
  return new Markup(`<script${sourceOf(attributes)}>${code}</script>`);
}

/** Data for the page's script. Only a "<" could end the element. */
export function jsonElement(id: string, value: unknown): Markup {
  return scriptElement(JSON.stringify(value).replaceAll("<", "\\u003c"), html` type="application/json" id="${id}"`);
}

/** A link to a file in the results folder. No name can make it a link to anything else. */
export function fileLink(path: readonly string[], text: string = path.join("/")): Markup {
  return html`<a href="./${path.map(encodeURIComponent).join("/")}">${text}</a>`;
}

export interface Column {
  readonly heading: string;
  readonly isNumeric?: boolean;
}

/** A table whose first cells name the rows. On a narrow screen it scrolls sideways, from the keyboard too. */
export function dataTable(caption: string, columns: readonly Column[], rows: readonly (readonly Content[])[]): Markup {
  const align = (index: number): Content => columns[index].isNumeric && html` class="number"`;
  const cell = (content: Content, index: number): Markup =>
    index === 0 ? html`<th scope="row">${content}</th>` : html`<td${align(index)}>${content}</td>`;
  return html`<div class="scroll" tabindex="0" role="group" aria-label="${caption}"><table>
<thead><tr>${columns.map(({ heading }, index) => html`<th scope="col"${align(index)}>${heading}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map(cell)}</tr>\n`)}</tbody></table></div>\n`;
}

/** By hand, since the first use of Intl takes longer than all the rest of a small report. */
export function formatFigure(value: number, decimals = 0): string {
  const [whole, fraction] = value.toFixed(decimals).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction === undefined ? "" : `.${fraction}`);
}
