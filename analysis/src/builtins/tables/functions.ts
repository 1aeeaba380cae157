/** Functions that need no prefix. The notation is described in ../notation.ts. */
export const FUNCTIONS = `
group functions
  typed abs(x: T) -> T // The number without its sign.
  typed ceil(x: f64) -> f64 // Rounds up to a whole number.
  typed clamp(x: T, lo: T, hi: T) -> T // The number, held between two limits.
  clear_timer(timer_id: i32) // Stops a timeout or an interval.
  clipboard_read(callback_idx: i32)
  clipboard_write(text: String)
  console_error(msg: String) // Writes an error to the browser's console.
  console_log(msg: String) // Writes a message to the browser's console.
  console_warn(msg: String) // Writes a warning to the browser's console.
  checked debounce(callback: fn(), delay_ms: i32) -> dynamic // A function that runs the callback once calls have paused.
  checked decrypt(_: String, _: String) -> String
  checked encrypt(_: String, _: String) -> String
  fetch_binary(url: String, cb_idx: i32)
  typed floor(x: f64) -> f64 // Rounds down to a whole number.
  typed fluid(min: i32, max: i32) -> String // A size that scales with the viewport between two limits.
  format(template: String, ..) -> String // Fills each {} of the template with the next argument.
  get_location_hash() -> String
  get_location_href() -> String
  get_location_search() -> String
  checked haptic(_: String)
  checked hmac(_: String, _: String) -> String
  input_text() -> String
  typed localStorage_get(key: String) -> String // Reads a value from local storage.
  typed localStorage_remove(key: String) // Deletes a value from local storage.
  typed localStorage_set(key: String, value: String) // Writes a value to local storage.
  typed max(a: T, b: T) -> T // The larger of two values.
  typed min(a: T, b: T) -> T // The smaller of two values.
  typed performance_now() -> f64 // A precise clock, in milliseconds.
  typed pow(base: f64, exp: f64) -> f64 // The base raised to a power.
  print(value: _, ..) // Writes a value to the console.
  println(value: _, ..) // Writes a value and a line break to the console.
  push_state(url: String)
  typed random_float() -> f64 // A random float.
  replace_state(url: String)
  request_animation_frame(callback_idx: i32) -> i32
  typed round(x: f64) -> f64 // Rounds to the nearest whole number.
  checked rtc_add_ice_candidate(peer_id: i32, candidate: String, sdp_mid: String)
  checked rtc_add_track(peer_id: i32, track_id: i32, stream_id: i32) -> i32
  checked rtc_attach_stream(element_id: i32, stream_id: i32)
  checked rtc_close(peer_id: i32)
  checked rtc_create_answer(peer_id: i32) -> String
  checked rtc_create_data_channel(peer_id: i32, label: String) -> i32
  checked rtc_create_offer(peer_id: i32) -> String
  checked rtc_create_peer(ice_servers: [String]) -> i32
  checked rtc_data_channel_close(channel_id: i32)
  rtc_data_channel_get_state(channel_id: i32) -> String
  checked rtc_data_channel_send(channel_id: i32, data: String)
  rtc_filter_codecs(sdp: String, codecs: [String]) -> String
  checked rtc_get_connection_state(peer_id: i32) -> String
  checked rtc_get_display_media() -> i32
  rtc_get_ice_connection_state(peer_id: i32) -> String
  rtc_get_signaling_state(peer_id: i32) -> String
  checked rtc_get_stats(peer_id: i32) -> String
  checked rtc_get_track_kind(track_id: i32) -> String
  checked rtc_get_user_media(audio: bool, video: bool) -> i32
  rtc_parse_sdp(sdp: String) -> String
  checked rtc_remove_track(peer_id: i32, sender_id: i32)
  rtc_set_bandwidth(sdp: String, audio_kbps: i32, video_kbps: i32) -> String
  checked rtc_set_local_description(peer_id: i32, sdp_type: String, sdp: String)
  checked rtc_set_remote_description(peer_id: i32, sdp_type: String, sdp: String)
  checked rtc_set_track_enabled(track_id: i32, enabled: bool)
  checked rtc_stop_track(track_id: i32)
  typed sessionStorage_get(key: String) -> String // Reads a value from session storage.
  typed sessionStorage_set(key: String, value: String) // Writes a value to session storage.
  set_interval(callback_idx: i32, interval_ms: i32) -> i32 // Runs a callback again and again.
  set_timeout(callback_idx: i32, delay_ms: i32) -> i32 // Runs a callback once after a delay.
  checked sha256(_: String) -> String // The SHA-256 digest of a text.
  checked sha512(_: String) -> String // The SHA-512 digest of a text.
  typed sqrt(x: f64) -> f64 // The square root.
  checked throttle(callback: fn(), interval_ms: i32) -> dynamic // A function that runs the callback at most once an interval.
  typed to_string(value: _) -> String // The value as text.
  checked vibrate(_: i32)
  untyped Map_parse_from_obj Map_serialize base64url_sha256 capitalize char_at chars clone
  untyped encode_uri env_get hide_toast http_get http_post json_decode json_encode
  untyped location_hostname location_protocol logout navigate_external next origin parse_f64
  untyped random_hex rev session_get session_set set_unauthenticated show_toast storage_get
  untyped storage_remove storage_set to_uppercase url_encode url_form_encode webapi_setTimeout
`;
