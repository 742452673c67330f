import { Redirect, Route, Switch } from "wouter";
import { Home } from "../home/index.ts";
import { DialogHost, ErrorBoundary, UiRoot } from "../ui/index.ts";
import { ProjectPage } from "./project-page.tsx";

export function App() {
  return (
    <UiRoot>
      <ErrorBoundary>
        <Switch>
          <Route path="/p/:id">{({ id }) => <ProjectPage key={id} id={id} />}</Route>
          <Route path="/">
            <Home />
            <DialogHost />
          </Route>
          <Redirect to="/" replace />
        </Switch>
      </ErrorBoundary>
    </UiRoot>
  );
}
