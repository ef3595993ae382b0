// Keeps the editor's state in the browser, so that a reload loses nothing.
import { complain } from "./dom.js";
import { changeTest, settings, watch, work } from "./store.js";

const NAME = "problife-1";

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

const warn = () => complain("This browser isn't keeping your work. Save it before you reload.");

/** Puts back what was kept, and keeps every later change. Resolves to whether there was any. */
export async function restore() {
  try {
    const opening = indexedDB.open(NAME);
    opening.onupgradeneeded = () => opening.result.createObjectStore(NAME);
    const database = await settled(opening);
    const kept = await settled(database.transaction(NAME).objectStore(NAME).get("work"));
    const chosen = JSON.parse(localStorage.getItem(NAME) ?? "{}");
    // Earlier releases didn't say whether the view was fitted, but it was unless it was zoomed.
    Object.assign(settings, { fitted: (chosen.zoom ?? 1) === 1 }, chosen);
    Object.assign(work, kept);
    const changed = changeTest();
    watch(() => {
      localStorage.setItem(NAME, JSON.stringify(settings));
      if (changed(work.committed) && work.committed.rule) {
        const transaction = database.transaction(NAME, "readwrite");
        transaction.objectStore(NAME).put({ ...work, doc: work.committed }, "work");
        transaction.onabort = warn;
        transaction.commit();
      }
    });
    return kept !== undefined;
  } catch {
    warn();
    return false;
  }
}
