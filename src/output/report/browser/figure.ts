import { plot } from "@observablehq/plot";
import type { Chart, View } from "../chart.js";
import type { Drawing } from "./drawing.js";
import { element, figuresTable } from "./elements.js";
import { lineDrawing } from "./lines.js";
import { pyramidDrawing } from "./pyramid.js";
import { winnersDrawing } from "./winners.js";

/** For a figure that has no width yet, as in a hidden frame. */
const USUAL_WIDTH = 500;

function drawingOf(chart: Chart, lastHistoryYear: number, redraw: () => void): Drawing {
  if (chart.kind === "pyramid") return pyramidDrawing(chart, lastHistoryYear, redraw);
  return chart.kind === "lines" ? lineDrawing(chart, lastHistoryYear) : winnersDrawing(chart);
}

function chooser(views: readonly View[], choose: (view: View) => void): HTMLElement[] {
  if (views.length === 1) return views[0].label ? [element("p", { className: "control" }, views[0].label)] : [];
  const select = element("select", {}, ...views.map(({ label }) => element("option", {}, label)));
  select.addEventListener("change", () => choose(views[select.selectedIndex]));
  return [element("label", { className: "control" }, "Show", select)];
}

/** Draws a figure at the width that it has, so that its text is as large on a phone as on a desk. */
export function mountFigure(figure: HTMLElement, views: readonly View[], lastHistoryYear: number): void {
  const [above, canvas] = [element("div"), element("div", { className: "canvas" })];
  const table = element("div", { className: "scroll", tabIndex: 0 });
  const details = element("details", {}, element("summary", {}, "Figures"), table);
  let drawing: Drawing;
  let width = 0;

  function tabulate(): void {
    if (details.open) table.replaceChildren(figuresTable(drawing.figures()));
  }

  function redraw(): void {
    width = canvas.clientWidth || USUAL_WIDTH;
    const image = plot({ width, style: { fontSize: "12px", overflow: "visible" }, ...drawing.plot(width) });
    image.setAttribute("role", "img");
    image.setAttribute("aria-label", `${figure.querySelector("h3")?.textContent}. ${drawing.description()}`);
    canvas.replaceChildren(image);
    tabulate();
  }

  function choose({ chart }: View): void {
    drawing = drawingOf(chart, lastHistoryYear, redraw);
    above.replaceChildren(...drawing.above);
    redraw();
  }

  figure.querySelector("figcaption")?.after(element("div", {}, ...chooser(views, choose), above), canvas);
  figure.querySelector(".foot")?.append(details);
  details.addEventListener("toggle", tabulate);
  choose(views[0]);
  // Drawing changes the height that is observed, so it waits for the next frame.
  const follow = (): void => {
    if (canvas.clientWidth > 0 && canvas.clientWidth !== width) redraw();
  };
  new ResizeObserver(() => requestAnimationFrame(follow)).observe(canvas);
}
