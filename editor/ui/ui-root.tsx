import "@fontsource-variable/inter/wght.css";
import "./tokens.css";
import "./controls.css";
import "./layers.css";
import "./content.css";
import { Tooltip } from "radix-ui";
import { type ReactNode, useEffect, useLayoutEffect } from "react";
import { ignoreDoublePresses } from "./double-presses.ts";
import { type Theme, useTheme } from "./theme.ts";
import { ToastHost } from "./toast.tsx";

export function UiRoot({ children, theme: fixed }: { children: ReactNode; theme?: Theme }) {
  const theme = useTheme((chosen) => fixed ?? chosen.theme);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  useEffect(ignoreDoublePresses, []);
  return (
    <Tooltip.Provider delayDuration={450}>
      {children}
      <ToastHost />
    </Tooltip.Provider>
  );
}
