"use strict";
const headings = [...document.querySelectorAll("th")];
const body = document.querySelector("tbody");
const collator = new Intl.Collator("en", { numeric: true });

// Cells with a number come before those without one, in either direction.
function compare(first, second, direction) {
  const [one, other] = [first.dataset.value, second.dataset.value];
  if (one !== undefined && other !== undefined) return direction * (one - other);
  if (one !== other) return one === undefined ? 1 : -1;
  return direction * collator.compare(first.textContent, second.textContent);
}

headings.forEach((heading, column) =>
  heading.addEventListener("click", () => {
    const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headings.forEach((each) => each.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
    [...body.rows]
      .sort((first, second) => compare(first.cells[column], second.cells[column], direction))
      .forEach((row) => body.append(row));
  }),
);
