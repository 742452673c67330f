import type { EngineRow } from "./types.ts";

/**
 * The engine's API. Checks, completion, renames and flow edges are all
 * made from it. A name stands in one row: to say more of it, move it to a row of its own.
 */
export const ENGINE_TABLE: readonly EngineRow[] = [
  // What moves the story
  {
    kind: "action",
    names: "Jump Start",
    parameters: { label: "label" },
    flow: "jump",
    keepsWaiting: true,
  },
  {
    kind: "action",
    names: "Call CallInNewContext Replay",
    parameters: { label: "label" },
    flow: "call",
  },
  {
    kind: "action",
    owner: "ui",
    names: "jumps jumpsoutofcontext",
    parameters: { label: "label" },
    flow: "jump",
  },
  {
    kind: "action",
    owner: "ui",
    names: "callsinnewcontext",
    parameters: { label: "label" },
    flow: "call",
  },
  {
    kind: "action",
    owner: "renpy",
    names: "curried_call_in_new_context",
    parameters: { label: "label" },
    flow: "call",
  },
  {
    kind: "function",
    owner: "renpy",
    names: "jump jump_out_of_context",
    parameters: { label: "label" },
    flow: "jump",
  },
  {
    kind: "function",
    owner: "renpy",
    names: "call call_in_new_context call_replay",
    parameters: { label: "label" },
    flow: "call",
  },
  { kind: "function", owner: "renpy", names: "return_statement", flow: "return" },
  { kind: "function", owner: "renpy", names: "quit full_restart utter_restart", flow: "quit" },
  {
    kind: "action",
    names: "Show ShowTransient ToggleScreen",
    parameters: { screen: "screen", transition: null },
    flow: "show screen",
    keepsWaiting: true,
  },
  {
    kind: "function",
    owner: "renpy",
    names: "show_screen call_screen",
    parameters: { _screen_name: "screen" },
    flow: "show screen",
  },

  // What else names a label
  { kind: "function", owner: "renpy", names: "has_label", parameters: { name: "label" } },
  {
    kind: "function",
    owner: "renpy",
    names: "seen_label mark_label_seen mark_label_unseen",
    parameters: { label: "label" },
  },

  // What names an image
  {
    kind: "function",
    owner: "renpy",
    names: "show",
    parameters: {
      name: "image",
      at_list: null,
      layer: null,
      what: "image",
      zorder: null,
      tag: "image",
    },
  },
  {
    kind: "function",
    owner: "renpy",
    names: "hide showing has_image seen_image",
    parameters: { name: "image" },
  },
  { kind: "function", owner: "renpy", names: "image", parameters: { name: "image", d: "image" } },
  {
    kind: "function",
    owner: "renpy",
    names: "start_predict stop_predict",
    parameters: { "*args": "image" },
  },
  { kind: "function", names: "Transform Tile Flatten", parameters: { child: "image" } },
  { kind: "function", names: "At", parameters: { d: "image" } },
  { kind: "function", names: "Frame", parameters: { image: "image" } },
  { kind: "function", names: "ImageReference DynamicImage", parameters: { name: "image" } },
  { kind: "function", names: "Crop", parameters: { rect: null, child: "image" } },
  { kind: "function", names: "AlphaMask", parameters: { child: "image", mask: "image" } },
  {
    kind: "function",
    names: "Composite LiveComposite",
    parameters: { size: null, "*args": "image" },
  },
  {
    kind: "function",
    names: "Animation ConditionSwitch Fixed HBox ShowingSwitch VBox",
    parameters: { "*args": "image" },
  },
  {
    kind: "function",
    names: "ImageButton",
    parameters: {
      idle_image: "image",
      hover_image: "image",
      insensitive_image: "image",
      activate_image: "image",
      selected_idle_image: "image",
      selected_hover_image: "image",
      selected_insensitive_image: "image",
      selected_activate_image: "image",
    },
  },

  // What names a file
  {
    kind: "function",
    owner: "renpy",
    names: "play sound.play sound.queue",
    parameters: { filename: "file" },
  },
  {
    kind: "function",
    owner: "renpy",
    names: "music.play music.queue",
    parameters: { filenames: "file" },
  },

  // What names a variable, and sets it
  {
    kind: "action",
    names: "SetVariable CycleVariable IncrementVariable",
    parameters: { name: "variable" },
    keepsWaiting: true,
  },
  {
    kind: "action",
    names: "ToggleVariable",
    parameters: { variable: "variable" },
    keepsWaiting: true,
  },
  {
    kind: "function",
    names: "VariableValue VariableInputValue",
    parameters: { variable: "variable" },
  },
  { kind: "function", owner: "renpy", names: "dynamic", parameters: { "*args": "variable" } },
  {
    kind: "action",
    names: "SetField ToggleField CycleField IncrementField",
    parameters: { object: null, field: "field" },
    keepsWaiting: true,
  },
  {
    kind: "function",
    names: "FieldValue FieldInputValue",
    parameters: { object: null, field: "field" },
  },
  { kind: "built-in", names: "setattr", parameters: { obj: null, name: "field" } },

  // Other actions
  {
    kind: "action",
    keepsWaiting: true,
    names: `
      AddToSet CycleDict CycleLocalVariable CycleScreenVariable Hide HideInterface IncrementDict
      IncrementLocalVariable IncrementScreenVariable MainMenu Notify NullAction OpenURL Play
      Preference Queue Quit RemoveFromSet SelectedIf SensitiveIf SetCharacterVolume SetDict
      SetLocalVariable SetMixer SetMute SetScreenVariable SetVoiceMute ShowMenu Stop ToggleDict
      ToggleFocus ToggleLocalVariable ToggleMute ToggleScreenVariable ToggleSetMembership
      ToggleVoiceMute With`,
  },
  {
    kind: "action",
    names: `
      CaptureFocus ClearFocus Confirm Continue CopyToClipboard DisableAllInputValues DownloadSync
      EditFile EndReplay ExecJS FileAction FileDelete FileLoad FilePage FilePageNext
      FilePagePrevious FileSave FileTakeScreenshot Function GamepadCalibrate Help If
      InvertSelected Language MouseMove OpenDirectory PauseAudio PlayCharacterVoice QueueEvent
      QuickLoad QuickSave RestartStatement Return RollForward Rollback RollbackToIdentifier
      Screenshot Scroll Skip StylePreference UploadSync VoiceReplay`,
  },

  // Characters
  {
    kind: "character",
    names: "narrator centered",
    narrates: true,
    usedByEngine: true,
    reserved: true,
  },
  { kind: "character", names: "vcentered", narrates: true, usedByEngine: true },
  { kind: "character", names: "adv_narrator nvl_narrator", narrates: true },
  { kind: "character", names: "adv extend name_only nvl", usedByEngine: true, reserved: true },
  { kind: "character", names: "alt", reserved: true },
  { kind: "character", names: "sv" },

  // Transforms and transitions
  { kind: "transform", names: "center left right top", reserved: true },
  {
    kind: "transform",
    names: "default offscreenleft offscreenright reset topleft topright truecenter",
  },
  { kind: "transition", names: "dissolve fade move", reserved: true },
  {
    kind: "transition",
    names: `
      blinds ease easeinbottom easeinleft easeinright easeintop easeoutbottom easeoutleft
      easeoutright easeouttop hpunch irisin irisout moveinbottom moveinleft moveinright moveintop
      moveoutbottom moveoutleft moveoutright moveouttop pixellate pushdown pushleft pushright
      pushup slideawaydown slideawayleft slideawayright slideawayup slidedown slideleft slideright
      slideup squares vpunch wipedown wipeleft wiperight wipeup zoomin zoominout zoomout`,
  },

  // Namespaces and variables
  {
    kind: "namespace",
    names: "config gui preferences renpy style",
    usedByEngine: true,
    reserved: true,
  },
  { kind: "namespace", names: "build", usedByEngine: true },
  { kind: "namespace", names: "im persistent store ui", reserved: true },
  {
    kind: "namespace",
    names: `
      achievement anim audio bubble define director iap icon layeredimage layout library os
      pygame_sdl2 re sys textshader theme updater`,
  },
  {
    kind: "variable",
    names: "default_mouse mouse_visible save_name suppress_overlay",
    usedByEngine: true,
  },
  {
    kind: "variable",
    names: `
      PY2 absolute_import default_transition division main_menu nvl_list nvl_variant
      print_function swing unicode_literals wavedash with_statement`,
  },
  { kind: "function", names: "menu", usedByEngine: true },

  // Python's own
  { kind: "built-in", names: "Any Callable Literal Self cast final overload override" },
  {
    kind: "built-in",
    names: "dict float id int len list max min range set str sum type",
    reserved: true,
  },
  {
    kind: "built-in",
    names: `
      ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup
      BlockingIOError BrokenPipeError BufferError BytesWarning ChildProcessError
      ConnectionAbortedError ConnectionError ConnectionRefusedError ConnectionResetError
      DeprecationWarning EOFError Ellipsis EncodingWarning EnvironmentError Exception
      ExceptionGroup FileExistsError FileNotFoundError FloatingPointError FutureWarning
      GeneratorExit IOError ImportError ImportWarning IndentationError IndexError InterruptedError
      IsADirectoryError KeyError KeyboardInterrupt LookupError MemoryError ModuleNotFoundError
      NameError NoneType NotADirectoryError NotImplemented NotImplementedError OSError
      OverflowError PendingDeprecationWarning PermissionError ProcessLookupError
      PythonFinalizationError RecursionError ReferenceError ResourceWarning RuntimeError
      RuntimeWarning StandardError StopAsyncIteration StopIteration SyntaxError SyntaxWarning
      SystemError SystemExit TabError TimeoutError TypeError UnboundLocalError UnicodeDecodeError
      UnicodeEncodeError UnicodeError UnicodeTranslateError UnicodeWarning UserWarning ValueError
      Warning WindowsError ZeroDivisionError abs aiter all anext any apply ascii basestring bin
      bool breakpoint buffer bytearray bytes callable chr classmethod cmp coerce compile complex
      defaultdict delattr dir divmod enumerate eval exec execfile exit file filter format
      frozenset getattr globals hasattr hash hex input intern isinstance issubclass iter locals
      long map memoryview next object oct open ord pow print property quit raw_input reduce reload
      repr reversed round slice sorted staticmethod super tuple unichr unicode vars xrange zip`,
  },

  // Other functions and classes
  { kind: "function", owner: "renpy", names: "mark_audio_seen mark_audio_unseen seen_audio" },
  {
    kind: "function",
    names: `
      ADVCharacter ADVSpeaker Action Alpha AlphaBlend AlphaDissolve AnimatedValue Attribute
      AudioData AudioPositionValue Bar BarValue Borders BrightnessMatrix Button CallableValue
      Camera ChangeResourcePathTranslation Character Color ColorMatrix ColorizeMatrix
      ComposeTransition Condition ConditionGroup ContrastMatrix CropMove CurrentScreenName
      DictEquality DictInputValue DictValue Dissolve Drag DragGroup DynamicCharacter
      DynamicDisplayable FactorZoom Fade FetchProgressValue FieldEquality FileCurrentPage
      FileCurrentScreenshot FileJson FileLoadable FileNewest FilePageName FilePageNameInputValue
      FileSaveName FileScreenshot FileSlotName FileTime FileUsedSlots FontGroup GLTFModel Gallery
      GamepadExists GetCharacterVolume GetFocusRect GetMixer GetTooltip Grid HasSideImage
      HistoryEntry HueMatrix IdentityMatrix Image ImageDissolve Input InputValue InvertMatrix
      JSONDB Layer LayeredImage LayeredImageProxy Layout Live2D LiveCrop LiveTile
      LocalVariableInputValue LocalVariableValue Matrix MixerValue Model Motion MouseDisplayable
      Move MoveFactory MoveIn MoveOut MoveTransition Movie MultiPersistent MultiRevertable
      MultipleTransition MusicRoom NVLCharacter NVLSpeaker NoRollback Null OffsetMatrix
      OldMoveTransition OpacityMatrix Pan ParameterizedText Particles Pause Pixellate Placeholder
      Position PushMove Revolve RevolveInOut RotateMatrix RotoZoom RoundRect SaturationMatrix
      ScaleMatrix ScreenVariableInputValue ScreenVariableValue SepiaMatrix Set SideImage SizeZoom
      SlottedNoRollback SnowBlossom Solid Speaker SplineMatrix SplineMotion Sprite SpriteManager
      StaticValue Style SubTransition Swing Text TextButton TintMatrix Tooltip TransformMatrix
      Viewport VoiceInfo Window XScrollValue YScrollValue Zoom ZoomInOut absolute bchr bord color
      hyperlink_function hyperlink_sensitive hyperlink_styler move_transitions nvl_clear
      nvl_clear_next nvl_erase nvl_hide nvl_menu nvl_show nvl_show_core nvl_window
      old_move_transitions position predict_menu predict_say pystr python_dict python_list
      python_object python_set say tobytes toggle_skipping translate_define translate_font voice
      voice_can_replay voice_replay voice_sustain`,
  },

  // Labels that the engine goes to, then those that the menus of Ren'Py 6 bring along
  {
    kind: "label",
    usedByEngine: true,
    names: `
      after_load after_warp before_load before_main_menu confirm_quit enter_game_menu game_menu
      hide_windows main_menu quit splashscreen start`,
  },
  {
    kind: "label",
    names: `
      joystick_preferences_screen load_screen main_menu_screen preferences_screen save_screen`,
  },

  // Screens, images and text tags
  { kind: "screen", names: "downloader gallery_navigation iconbutton notify updater" },
  { kind: "image", names: "black text vtext" },
  {
    kind: "text tag",
    paired: true,
    names: `
      a alpha alt art axis b color cps feature font horiz i instance k noalt outlinecolor plain rb
      rt s shader size u vert`,
  },
  { kind: "text tag", names: "clear done fast image nw p space vspace w" },
];
