/** @type {import("../scene.js").View} */
export const fieldView = { name: "Contours", suits: () => false, mount: () => {} };
