import { colourOf, dashesOf } from "./drawing.js";

const SVG = "http://www.w3.org/2000/svg";

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export interface Key {
  readonly label: string;
  readonly style: number;
  readonly isBar?: boolean;
}

function swatch({ style, isBar }: Key): SVGElement {
  const [image, line] = ["svg", "path"].map((tag) => document.createElementNS(SVG, tag));
  const stroke = { stroke: colourOf(style), "stroke-width": isBar ? "10" : "2.5" };
  const attributes = { d: "M0 5H26", ...stroke, "stroke-dasharray": isBar ? "none" : dashesOf(style) };
  for (const [name, value] of Object.entries(attributes)) line.setAttribute(name, value);
  image.setAttribute("viewBox", "0 0 26 10");
  image.setAttribute("aria-hidden", "true");
  image.append(line);
  return image;
}

export function legend(keys: readonly Key[]): HTMLElement {
  return element("ul", { className: "legend" }, ...keys.map((key) => element("li", {}, swatch(key), key.label)));
}

export function figuresTable([headings, ...rows]: readonly (readonly string[])[]): HTMLElement {
  const rowOf = ([name, ...cells]: readonly string[]): HTMLElement =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, name),
      ...cells.map((cell) => element("td", { className: "number" }, cell)),
    );
  const head = headings.map((text, index) => element("th", { scope: "col", className: index ? "number" : "" }, text));
  return element(
    "table",
    {},
    element("thead", {}, element("tr", {}, ...head)),
    element("tbody", {}, ...rows.map(rowOf)),
  );
}
