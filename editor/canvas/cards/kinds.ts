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
import type { Color, FlowNode } from "../../../graph-model/index.ts";

export const KIND_TONES: Readonly<Partial<Record<FlowNode["kind"], Color | "accent">>> = {
  menu: "blue",
  branch: "orange",
  screen: "accent",
  missing: "red",
  computed: "purple",
};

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
