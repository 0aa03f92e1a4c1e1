/** The report's one script. The build bundles this folder with Plot; Node never loads it. */

import { DATA_ELEMENT, type PageData } from "../chart.js";
import { mountFigure } from "./figure.js";

const { figures, lastHistoryYear }: PageData = JSON.parse(document.getElementById(DATA_ELEMENT)?.textContent ?? "");

for (const [id, views] of Object.entries(figures)) {
  const figure = document.getElementById(id);
  if (figure) mountFigure(figure, views, lastHistoryYear);
}

// Paper cannot be clicked, so the lists of inputs are opened for it.
addEventListener("beforeprint", () => {
  const closed = [...document.querySelectorAll<HTMLDetailsElement>("#inputs details:not([open])")];
  for (const details of closed) details.open = true;
  const close = (): void => {
    for (const details of closed) details.open = false;
  };
  addEventListener("afterprint", close, { once: true });
});
