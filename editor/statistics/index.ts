export { setPlayedRoutes } from "./played-routes.ts";
