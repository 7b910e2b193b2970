// The address says what is shown, as in #icc=free_pf&moves=12, and the menus only change the address. So a link, a
// reload and the back button all give the same view. An entry names a menu or one of its charts, and the page scrolls
// to the first. An entry without a value is a plain anchor.
const menus = Object.values(sections).flat();
const shown = {};
const byId = (id) => document.getElementById(id);
const boxOf = (menu) => document.querySelector(`[data-menu="${menu.id}"]`);
const menuOf = (name) => menus.find((menu) => menu.id === name || menu.charts.includes(name));
const entries = () => [...new URLSearchParams(location.hash.slice(1))];
const entry = (name, view) => (view ? `${name}=${encodeURIComponent(view)}` : name);
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function addressWith(name, view) {
  const others = entries().filter(([other, value]) => value && !(view && menuOf(other) === menuOf(name)));
  return `#${[entry(name, view), ...others.map((other) => entry(...other))].join("&")}`;
}

// A site keeps each choice's figures in a script that calls this, since a page on a disk may fetch nothing else.
function loaded(figures) {
  document.currentScript.figures = figures;
}

function figuresOf(choice) {
  return (choice.figures ??= new Promise((resolve) => {
    const script = Object.assign(element("script"), { src: choice.file });
    script.onload = () => resolve(script.figures);
    script.onerror = () => resolve((choice.figures = undefined));
    document.head.append(script);
  }));
}

function fill(name, figure, choice) {
  const panel = byId(name);
  const write = (place, ...texts) => (panel.querySelector(place).textContent = texts.flat().filter(Boolean).join(" "));
  const about = [panel.dataset.statistic, choice.label, figure.as_of, figure.unit].filter(Boolean).join(" · ");
  write("h3", figure.title || panel.dataset.statistic);
  write(".about span", about);
  write(".marks", figure.marks);
  write(".left-out", figure.left_out, figure.gaps);
  write(".own-doubts", `${words.caution}:`, figure.doubts);
  write(".notes", figure.notes);
  write(".basis", figure.basis && `${words.basis}: ${figure.basis}.`);
  panel.querySelector(".own-doubts").hidden = !figure.doubts?.length;
  const quality = panel.querySelector(".quality");
  quality.hidden = !write(".quality", words.qualities[figure.quality]);
  quality.dataset.quality = figure.quality;
  panel.querySelector(".chart").setAttribute("aria-label", `${figure.title}. ${about}.`);
  panel.querySelector(".tables").replaceChildren(...(figure.tables ?? []).map(folded));
  const address = `#${entry(name, choice.view)}`;
  panel.querySelector(".link").href = address;
  offerData(panel, figure, choice, address);
}

function tile([name, value]) {
  const box = element("div", name);
  box.append(element("b", value));
  return box;
}

function tell(section) {
  const told = (what) => [...section.querySelectorAll("figure")].flatMap(({ id }) => shown[id]?.[what] ?? []);
  section.querySelector(".finding").textContent = told("finding").join(" ").trim();
  section.querySelector(".in-menu").textContent = [...new Set(told("menu"))].join(" ");
  section.querySelector(".own").replaceChildren(...told("tiles").map(tile));
}

async function show(menu, view) {
  const asked = menu.choices.find((choice) => choice.view === view);
  const choice = asked ?? menu.choices[0];
  const [box, panels] = [boxOf(menu), menu.charts.map(byId)];
  const [status, section] = [box.querySelector(".doubts"), box.closest("section")];
  const warn = (text) => Object.assign(status, { textContent: text, hidden: !text });
  box.querySelectorAll("select").forEach((select) => (select.value = choice.view));
  warn(view && !asked ? words.no_such_view : "");
  if (menu.chosen === choice) return;
  // Until the new figures come, the old ones must not stand under the new name.
  const waiting = [...panels, section.querySelector(".finding")];
  if (menu.chosen || choice !== menu.choices[0]) waiting.forEach((one) => (one.ariaBusy = "true"));
  menu.chosen = choice;
  const figures = await figuresOf(choice);
  if (menu.chosen !== choice) return;
  if (!figures) {
    menu.chosen = {};
    return warn(words.not_loaded);
  }
  for (const panel of panels) panel.hidden = !(shown[panel.id] = figures[panel.id]);
  for (const { id } of panels) if (shown[id]) fill(id, shown[id], choice);
  tell(section);
  waiting.forEach((one) => (one.ariaBusy = "false"));
  drawAll(menu.charts);
}

function drawAll(names = Object.keys(shown)) {
  for (const name of names) if (shown[name]) draw(byId(name), shown[name]);
  if (window.Plotly && document.body.dataset.ready) arrive();
}

// Charts change the page's height as they are drawn, so the place of the address is sought until the reader moves.
let isArriving = false;
function arrive() {
  if (isArriving) byId(entries()[0]?.[0])?.scrollIntoView();
}
for (const event of ["wheel", "touchstart", "keydown", "pointerdown"]) addEventListener(event, () => (isArriving = false));

// A page that is opened without an address takes the one that it had when the reader left it.
function remembered(address) {
  try {
    const key = `custo ${document.body.dataset.page} ${words.day}`;
    return address === undefined ? sessionStorage.getItem(key) : sessionStorage.setItem(key, address);
  } catch {
    return null; // the browser keeps nothing
  }
}

async function follow(scrolls) {
  delete document.body.dataset.ready;
  const views = new Map(entries().filter(([, view]) => view).reverse().map(([name, view]) => [menuOf(name), view]));
  remembered(addressWith("", "").replace("#&", "#"));
  for (const link of document.querySelectorAll("main nav a")) link.hash = addressWith(link.hash.slice(1).split("&")[0]);
  for (const link of document.querySelectorAll("a[hreflang]")) link.hash = location.hash;
  isArriving = scrolls;
  await Promise.all(menus.map((menu) => show(menu, views.get(menu))));
  arrive();
  document.body.dataset.ready = "yes";
}

function choose(menu, view) {
  history.pushState(null, "", addressWith(menu.id, view));
  follow(false);
}

// By the start of any word of a choice's names. Its own name comes before a member's, and then the larger first.
function matches(menu, typed) {
  const parts = plain(typed).split(/[^a-z0-9]+/).filter(Boolean);
  const fits = (name) => parts.every((part) => ` ${plain(name).replace(/[^a-z0-9]+/g, " ")}`.includes(` ${part}`));
  const found = menu.choices.map((choice) => [choice, [choice.label, ...(choice.terms ?? [])].find(fits)]);
  const rank = ([choice, name]) => (plain(name) === plain(typed.trim()) ? 0 : name === choice.label ? 1 : 2);
  return found.filter(([, name]) => parts.length && name).sort((a, b) => rank(a) - rank(b)).slice(0, 8);
}

function addSearch(menu, input, list) {
  const pick = ({ view }) => {
    input.value = "";
    list.replaceChildren();
    input.focus();
    choose(menu, view);
  };
  input.oninput = () => {
    const items = matches(menu, input.value).map(([choice, name]) => {
      const button = element("button", choice.label + (name === choice.label ? "" : ` (${name})`));
      const item = element("li");
      item.append(Object.assign(button, { type: "button", onclick: () => pick(choice) }));
      return item;
    });
    list.replaceChildren(...(items.length || !input.value.trim() ? items : [element("li", words.no_match)]));
  };
  input.addEventListener("keydown", ({ key }) => key === "Enter" && list.querySelector("button")?.click());
}

for (const menu of menus) {
  const [select, input, list] = ["select", "input", "ul"].map((tag) => boxOf(menu).querySelector(tag));
  if (input) addSearch(menu, input, list);
  if (!select) continue;
  const isNamed = input && menu.choices.some(({ terms }) => terms);
  const choices = isNamed ? [...menu.choices].sort((a, b) => a.label.localeCompare(b.label, "pt")) : menu.choices;
  for (const { label, view } of choices) select.add(new Option(label, view));
  select.onchange = () => choose(menu, select.value);
}

const arrival = performance.getEntriesByType("navigation")[0]?.type;
const isResumed = !location.hash && arrival === "navigate" && remembered()?.length > 1;
if (isResumed) history.replaceState(null, "", remembered());
follow(!isResumed);
addEventListener("hashchange", () => follow(true));
addEventListener("pageshow", ({ persisted }) => persisted && follow(false));

let width = document.body.clientWidth;
function fit() {
  if (width === document.body.clientWidth) return;
  width = document.body.clientWidth;
  drawAll();
}
addEventListener("resize", fit);
matchMedia("print").addEventListener("change", fit);
