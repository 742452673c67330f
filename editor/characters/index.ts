export { cssColor, nameOf, nextColor, Swatch } from "./cast.tsx";
