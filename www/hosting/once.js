/**
 * Whether this tab has not asked for this before. Without storage it cannot tell, and says no, so nothing can loop.
 * @param {string} what
 */
export function isFirstInTab(what) {
  const key = `cyclic-squares ${new URL(".", location.href).pathname} ${what}`;
  try {
    if (sessionStorage.getItem(key)) return false;
    sessionStorage.setItem(key, "yes");
    return true;
  } catch {
    return false;
  }
}
