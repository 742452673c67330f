import {
  AppWindow,
  CircleHelp,
  Cog,
  CornerDownRight,
  Flag,
  ListTree,
  type LucideIcon,
  Milestone,
  Split,
  TriangleAlert,
} from "lucide-react";
import type { FlowNode } from "../../../graph-model/index.ts";

const ICONS: Readonly<Record<FlowNode["kind"], LucideIcon>> = {
  label: Milestone,
  passage: CornerDownRight,
  menu: ListTree,
  branch: Split,
  screen: AppWindow,
  missing: TriangleAlert,
  computed: CircleHelp,
  engine: Cog,
};

export const iconOf = ({ name, kind }: FlowNode): LucideIcon =>
  name === "start" ? Flag : ICONS[kind];
