import { Redirect, Route, Switch } from "wouter";
import { DialogHost, UiRoot } from "../ui/index.ts";
import { Guarded } from "./guarded.tsx";
import { ProjectPage } from "./project-page.tsx";

export function App() {
  return (
    <UiRoot>
      <Guarded>
        <Switch>
          <Route path="/p/:id">{({ id }) => <ProjectPage key={id} id={id} />}</Route>
          <Route path="/">
            <DialogHost />
          </Route>
          <Redirect to="/" replace />
        </Switch>
      </Guarded>
    </UiRoot>
  );
}
