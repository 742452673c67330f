export { expiryIn, FreshLink, LIFETIMES, ReachNotice } from "./new-link.tsx";
