/** Names, parted by white space, with which the preview does less than the engine. */
export interface SupportRow {
  readonly preview: "no effect" | "not supported";
  /** What the names are about, for the manual. */
  readonly topic: string;
  readonly owner?: string;
  /** A namespace or a class stands for all of its members that no other row names. */
  readonly names: string;
  /** What a call returns, as Python. */
  readonly gives?: string;
  /** It makes a displayable, for which the stage shows a labelled box. */
  readonly placeholder?: true;
}

type Part = Omit<SupportRow, "preview" | "topic">;
const noEffect = (topic: string, ...parts: Part[]): SupportRow[] =>
  parts.map((part) => ({ preview: "no effect", topic, ...part }));
const notSupported = (topic: string, ...parts: Part[]): SupportRow[] =>
  parts.map((part) => ({ preview: "not supported", topic, ...part }));
const renpy = (names: string, gives?: string): Part => ({ owner: "renpy", names, gives });
const config = (names: string): Part => ({ owner: "config", names });
const preferences = (names: string): Part => ({ owner: "preferences", names });

/** A documented name that is in none of these rows plays. */
export const SUPPORT_ROWS: readonly SupportRow[] = [
  ...noEffect(
    "Caches, prediction and speed",
    renpy(`
      cache_pin cache_unpin clear_keymap_cache const flush_cache_file force_full_redraw
      free_memory maximum_framerate not_const not_infinite_loop predict predict_menu predict_say
      predict_screen predict_show renpy_pure start_predict
      start_predict_screen stop_predict stop_predict_screen music.pump`),
    renpy("predicting", "False"),
    { names: "predict_menu predict_say layeredimage.predict_all im.free_memory _constant" },
    config(`
      automatic_oversampling cache_surfaces conditionswitch_predict_all defer_tl_scripts
      gc_thresholds idle_gc_count image_cache_size image_cache_size_mb load_before_transition manage_gc
      optimize_texture_bounds per_frame_screens predict_statements preload_fonts`),
  ),
  ...noEffect(
    "Saving and rollback, for which the preview replays the player's answers",
    renpy(`
      checkpoint force_autosave get_roll_forward register_persistent retain_after_load
      roll_forward_info save_persistent suspend_rollback take_screenshot`),
    renpy("in_fixed_rollback in_rollback", "False"),
    { names: "_autosave _greedy_rollback _quit_slot" },
    config(`
      auto_load autosave_callback autosave_frequency autosave_on_choice autosave_on_input
      autosave_on_quit autosave_prefix_callback autosave_slots call_screen_roll_forward
      ex_rollback_classes failed_save_dump fix_rollback_without_choice hard_rollback_limit
      keep_screenshot_entering_menu load_failed_label pause_after_rollback
      persistent_callback quicksave_slots return_not_found_label rollback_length
      rollback_side_size save save_directory save_dump save_on_mobile_background save_persistent
      save_token_keys tracesave_screenshot translate_clean_stores`),
    preferences("desktop_rollback_side mobile_rollback_side"),
  ),
  ...noEffect(
    "Skipping and auto-forward, which the preview's bar does in its own way",
    renpy("choice_for_skipping get_skipping stop_skipping"),
    renpy("is_seen is_skipping is_seen_allowed", "False"),
    { names: "toggle_skipping" },
    config(`
      afm_bonus afm_callback afm_characters afm_voice_delay fast_skipping skip_delay
      skip_indicator skip_sounds`),
    preferences("afm_after_click skip_after_choices skip_unseen wait_voice"),
  ),
  ...noEffect(
    "The window, the device and the renderer",
    renpy(`
      cancel_gesture get_mouse_name get_sdl_dll get_sdl_window_pointer iconify language_tailor
      reset_physical_size set_physical_size toggle_fullscreen vibrate`),
    renpy("check_permission get_on_battery has_live2d request_permission", "False"),
    renpy("can_fullscreen is_mouse_visible", "True"),
    renpy("get_refresh_rate", "60.0"),
    renpy("get_mouse_names", "['default']"),
    renpy("get_renderer_info", "dict(renderer='gl2', resizable=True, additive=True, models=True)"),
    { names: "GamepadExists", gives: "False" },
    { names: "renpy.emscripten _screenshot_pattern _window_subtitle" },
    config(`
      adjust_view_size allow_screensaver controller_blocklist dispatch_gesture
      enable_language_autodetect font_hinting gestures gl_lod_bias gl_resize gl_test_image
      input_caret_blink locale_to_language_function locale_to_language_map longpress_duration
      longpress_radius longpress_vibrate max_texture_size menu_window_subtitle mesh_oversample
      minimum_presplash_time mipmap mipmap_dissolves mipmap_movies mipmap_text
      mouse_focus_clickthrough mouse_hide_time pad_bindings pass_controller_events
      pass_joystick_events physical_height physical_width pre_screenshot_actions
      python_exit_callbacks quit_action quit_callbacks quit_on_mobile_background
      save_physical_size screenshot_callback screenshot_crop screenshot_pattern sound_sample_rate
      web_input web_unload_music web_video_base webaudio_required_types window_icon`),
    preferences(`
      audio_when_minimized audio_when_unfocused force_mono gl_framerate gl_powersave gl_tearing
      mouse_move restore_window_position video_image_fallback web_cache_preload`),
  ),
  ...noEffect(
    "Self-voicing: the preview's text is in the page, for a screen reader",
    renpy("alt speak_extra_alt stop_tts"),
    renpy("get_tts_voices", "[]"),
    { names: "alt sv" },
    config("descriptive_text_character font_transforms tts_substitutions"),
    preferences("tts_speed tts_voice"),
  ),
  ...noEffect(
    "Building, stores and the developer's tools",
    renpy(`
      clear_line_log diff_memory log mode profile_memory profile_rollback profile_screen
      set_autoreload show_display_say shown_window try_compile try_eval unwatch unwatchall watch
      write_log`),
    renpy("get_autoreload is_in_test", "False"),
    renpy("get_image_load_log", "[]"),
    { names: "build achievement.steam achievement.steam_position achievement.sync _ignore_action" },
    { names: "hyperlink_sensitive hyperlink_styler" },
    config(`
      automatic_steam_timeline autoreload clear_log console debug_image_cache debug_prediction
      debug_sound debug_text_overflow exception_handler gc_print_unreachable
      interface_layer lint_character_statistics lint_hooks lint_show_names log log_events log_gl_shaders
      log_live2d_loading log_width profile profile_init raise_image_exceptions
      raise_image_load_exceptions reload_modules safe_text steam_appid
      translate_additional_strings_callbacks translate_ignore_who`),
  ),
  ...noEffect(
    "Values for the game's own code to read",
    config("basedir developer gamedir savedir sound"),
  ),

  ...notSupported(
    "Pixels, shaders, 3D and Live2D",
    { names: "Camera GLTFModel Live2D Model", placeholder: true },
    {
      names: `
        Matrix.identity Matrix.offset Matrix.perspective Matrix.rotate Matrix.scale OffsetMatrix
        RotateMatrix ScaleMatrix SplineMatrix _live2d_fade textshader`,
    },
    renpy(`
      Render.add_property Render.add_shader Render.add_uniform
      is_pixel_opaque load_rgba
      register_bmfont register_mudgefont register_sfont register_shader register_textshader
      render_to_file render_to_surface screenshot_to_bytes transform_text variable_font_info`),
    config(`
      gl_blend_func live2d_old_beziers perspective shader_part_filter textshader_callbacks`),
  ),
  ...notSupported("Motions from before ATL, which the manual has dropped", {
    names: `
      MoveFactory MoveIn MoveOut OldMoveTransition Revolve RevolveInOut SizeZoom SplineMotion
      SubTransition ZoomInOut`,
  }),
  ...notSupported(
    "The pointer, focus and time",
    renpy("focus_coordinates", "(None, None, None, None)"),
    renpy("set_focus set_mouse_pos"),
    { names: "Action.periodic BarValue.periodic BarValue.replaces MouseMove" },
    config("focus_crossrange_penalty"),
  ),
  ...notSupported("The editor of speech bubbles", {
    owner: "bubble",
    names: "CycleBubbleProperty SetWindowArea ToggleClearRetain ToggleShown",
  }),
  ...notSupported(
    "Seeking and filtering sound",
    renpy("audio.filter music.get_state music.seek music.set_audio_filter"),
    { names: "AudioData" },
  ),
  ...notSupported(
    "Loading and inspecting the script",
    renpy("count_dialogue_blocks", "1"),
    renpy("count_newly_seen_dialogue_blocks count_seen_dialogue_blocks", "0"),
    renpy(`
      get_identifier_checkpoints get_screen_docstring get_translation_info include_module
      load_module load_string reload_script reset_all_contexts scry warp_to_line`),
    { names: "director ChangeResourcePathTranslation" },
    preferences("resource_path_translations"),
  ),
  ...notSupported("The content of saves", renpy("get_save_data")),
  ...notSupported(
    "The network, the desktop and purchases",
    renpy(`
      fetch get_clipboard_data get_clipboard_mime_types get_clipboard_text get_fetch_progress
      get_user_age put_clipboard_data put_clipboard_image_file put_clipboard_text_file`),
    {
      names: `
        DownloadSync EditFile ExecJS FetchProgressValue GamepadCalibrate OpenDirectory
        UploadSync iap updater wavedash`,
    },
  ),
];

/** Properties of a transform or a style that the stage draws without. */
export const UNPLAYED_PROPERTIES: readonly string[] =
  "matrixtransform perspective shader textshader xrotate yrotate zpos zrotate".split(" ");
