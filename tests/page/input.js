// The mouse and the keyboard.
import assert from "node:assert/strict";
import { appears, eventually, inPage, settled, until } from "./waiting.js";

const { checkIdle, find, findAll, textIn } = inPage;

/**
 * In the page: where to click. An answer may move the target before the click comes, so until `hasHit` this swallows
 * the events that go elsewhere, and all after the one click that counts.
 */
function aim(selector, label) {
  checkIdle({ maySearchOn: true });
  const targets = () => findAll(selector).filter((element) => label === null || textIn(element) === label);
  const [element] = targets();
  if (!element?.checkVisibility() || element.disabled)
    throw new Error(`There is no ${label ?? ""} to click in ${selector}`);
  const middle = () => {
    const { x, y, width, height } = element.getClientRects()[0];
    return [x + width / 2, y + height / 2];
  };
  const isInReach = () =>
    targets().some((target) => target.contains(element.getRootNode().elementFromPoint(...middle())));
  if (!isInReach()) element.scrollIntoView({ block: "center", inline: "center", behavior: "instant" });
  if (!isInReach()) throw new Error(`${label ?? selector} is covered`);
  if (!window.testAim) {
    const state = (window.testAim = { guard: new AbortController(), hasHit: false });
    const guard = (event) => {
      if (!event.isTrusted) return;
      if (!state.hasHit && targets().some((target) => event.composedPath().includes(target)))
        state.hasHit = event.type === "click";
      else (event.preventDefault(), event.stopImmediatePropagation());
    };
    for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"])
      addEventListener(type, guard, { capture: true, signal: state.guard.signal });
  }
  return middle();
}

/** In the page. */
function hasHit() {
  if (!window.testAim.hasHit) return false;
  window.testAim.guard.abort();
  return delete window.testAim;
}

const clickOnce = (page, selector, label) =>
  eventually(async () => {
    await page.mouse.click(...(await until(page, aim, selector, label)));
    assert.ok(await page.evaluate(hasHit), `The click missed ${label ?? selector}`);
  });

export async function click(page, selector) {
  await settled(page);
  await clickOnce(page, selector, null);
}

/** Also while a search is under way. */
export const press = (page, label, within = "body") =>
  clickOnce(page, `${within} :is(button, summary)`, label.replace(/\s+/g, " "));

export async function retype(page, selector, text) {
  await until(page, (selector) => (find(selector).focus(), find(selector).select()), selector);
  await page.keyboard.type(text);
}

export async function drop(page, selector, files) {
  await appears(page, selector);
  await page.$eval(
    selector,
    (target, files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
      const event = new DragEvent("drop", { bubbles: true, cancelable: true });
      target.dispatchEvent(Object.defineProperty(event, "dataTransfer", { value: dataTransfer }));
    },
    files,
  );
}

/** Puts a text of any number of lines into a box at once, as pasting does. */
export const paste = (page, selector, text) =>
  until(
    page,
    (selector, text) => {
      find(selector).focus();
      find(selector).select();
      document.execCommand("insertText", false, text);
    },
    selector,
    text,
  );

export const LOOK_UP = '[name="lookUp"]';

/** Opens the likeliest meaning of a text. */
export async function lookUp(page, text) {
  await paste(page, LOOK_UP, text);
  await page.keyboard.press("Enter");
}
