/** @type {import("../scene.js").View} */
export const spaceView = { name: "3D", suits: () => false, mount: () => {} };
