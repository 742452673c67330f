import { Redirect, Route, Switch } from "wouter";
import { DialogHost, lazy, UiRoot } from "../ui/index.ts";
import { Guarded } from "./guarded.tsx";
import { ProjectPage } from "./project-page.tsx";

const Home = lazy(async () => ({ default: (await import("../home/index.ts")).Home }));

export function App() {
  return (
    <UiRoot>
      <Guarded>
        <Switch>
          <Route path="/p/:id">{({ id }) => <ProjectPage key={id} id={id} />}</Route>
          <Route path="/">
            <Home />
            <DialogHost />
          </Route>
          <Redirect to="/" replace />
        </Switch>
      </Guarded>
    </UiRoot>
  );
}
