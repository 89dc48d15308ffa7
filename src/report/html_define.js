// @ts-check
// A link from a row of the define to its finding ends the filters that would hide the finding.
"use strict";

document.addEventListener("click", ({ target }) => {
  const link = target instanceof Element ? target.closest(".mark a") : null;
  const finding = link instanceof HTMLAnchorElement ? document.getElementById(link.hash.slice(1)) : null;
  const form = finding?.closest("[hidden]")?.closest(".findings")?.querySelector("form");
  if (form) {
    form.reset();
    // A reset alone would show the finding only after the browser has looked for it.
    form.dispatchEvent(new Event("input"));
    setTimeout(() => {
      finding?.closest(".more")?.setAttribute("open", "");
      finding?.scrollIntoView();
    });
  }
});
