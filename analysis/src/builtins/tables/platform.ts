/** Namespaces that reach the browser or the device. The notation is described in ../notation.ts. */
export const PLATFORM = `
namespace biometric
namespace camera
namespace channel // Real-time connections.
  untyped close connect connect_named send setReconnect
namespace clipboard // Copying and pasting.
  checked copy(_: String) -> bool
  checked copy_image(_: String) -> bool
  checked paste() -> String
  untyped read write
namespace console // The browser's console.
  untyped error log warn
namespace db // The browser's database.
  checked delete(key: String) -> bool
  checked get(key: String) -> dynamic
  checked open(name: String) -> bool
  checked put(key: String, value: _) -> bool
  checked query(query: String) -> [dynamic]
  untyped getAll get_all
namespace dom // Direct access to the document.
  untyped addEventListener appendChild clearChildren createElement createTextNode decodeImage
  untyped download flush getBody getClientHeight getClientWidth getDocumentElement getDragData
  untyped getElementById getHead getOuterHtml getRoot getScrollLeft getScrollTop getValue
  untyped getWindowHeight getWindowWidth hydrateRefs lazyMount loadChunk loadScript mount
  untyped preventDefault print progressiveImage querySelector reloadModule removeEventListener
  untyped setAttr setDragData setProperty setStyle setText setTitle
namespace geolocation
namespace gpu // WebGPU.
  checked begin_compute_pass(device_id: i32) -> i32
  checked begin_render_pass(device_id: i32, texture_view_id: i32, clear_r: f32, clear_g: f32, clear_b: f32, clear_a: f32, depth_view_id: i32) -> i32
  checked buffer_usage(flags: i32, flags2: i32) -> i32
  checked buffer_usage_copy_dst() -> i32
  checked buffer_usage_index() -> i32
  checked buffer_usage_storage() -> i32
  checked buffer_usage_uniform() -> i32
  checked buffer_usage_vertex() -> i32
  checked configure_canvas(canvas_el_id: i32, device_id: i32, format: String) -> i32
  checked create_bind_group(device_id: i32, desc_ptr: i32) -> i32
  checked create_bind_group_layout(device_id: i32, desc_ptr: i32) -> i32
  checked create_buffer(device_id: i32, size: i32, usage: i32) -> i32
  checked create_compute_pipeline(device_id: i32, shader_module_id: i32, entry_point: String, layout_id: i32) -> i32
  checked create_pipeline_layout(device_id: i32, bgl0: i32, bgl1: i32, bgl2: i32, bgl3: i32) -> i32
  checked create_render_pipeline(device_id: i32, shader_module_id: i32, vs_entry: String, fs_entry: String, topology: String, format: String) -> i32
  create_render_pipeline_with_vertex_layout(device_id: i32, shader_module_id: i32, vs_entry: String, fs_entry: String, topology: String, format: String, vertex_desc_ptr: i32) -> i32
  checked create_shader_module(device_id: i32, code: String) -> i32
  checked create_texture(device_id: i32, width: i32, height: i32, format: String, usage: i32) -> i32
  checked create_texture_view(texture_id: i32) -> i32
  checked destroy_buffer(buffer_id: i32)
  checked destroy_texture(texture_id: i32)
  checked dispatch_workgroups(encoder_id: i32, x: i32, y: i32, z: i32)
  checked draw(encoder_id: i32, vertex_count: i32, instance_count: i32, first_vertex: i32, first_instance: i32)
  checked draw_indexed(encoder_id: i32, index_count: i32, instance_count: i32, first_index: i32, base_vertex: i32, first_instance: i32)
  get_adapter_info(adapter_id: i32) -> String
  checked get_current_texture(canvas_ctx_id: i32) -> i32
  checked get_preferred_format() -> i32
  mat4_identity() -> i32
  mat4_look_at(eye_ptr: i32, center_ptr: i32, up_ptr: i32) -> i32
  mat4_multiply(a_ptr: i32, b_ptr: i32) -> i32
  mat4_perspective(fovy: f32, aspect: f32, near: f32, far: f32) -> i32
  mat4_rotate(mat_ptr: i32, angle: f32, axis_ptr: i32) -> i32
  mat4_scale(mat_ptr: i32, v_ptr: i32) -> i32
  mat4_translate(mat_ptr: i32, v_ptr: i32) -> i32
  checked request_adapter(power_preference: String, cb_idx: i32)
  checked request_device(adapter_id: i32, opts_ptr: i32, cb_idx: i32)
  checked set_bind_group(encoder_id: i32, index: i32, bind_group_id: i32)
  checked set_index_buffer(encoder_id: i32, buffer_id: i32, format: String)
  checked set_pipeline(encoder_id: i32, pipeline_id: i32)
  checked set_vertex_buffer(encoder_id: i32, slot: i32, buffer_id: i32)
  checked submit_compute_pass(encoder_id: i32, device_id: i32)
  checked submit_render_pass(encoder_id: i32, device_id: i32)
  vec3_cross(a_ptr: i32, b_ptr: i32) -> i32
  vec3_dot(a_ptr: i32, b_ptr: i32) -> f32
  vec3_new(x: f32, y: f32, z: f32) -> i32
  vec3_normalize(v_ptr: i32) -> i32
  vertex_buffer_data(data_ptr: i32, data_len: i32) -> i32
  checked write_buffer(device_id: i32, buffer_id: i32, data_ptr: i32, data_len: i32, offset: i32)
  untyped beginComputePass beginRenderPass configureCanvas createBindGroup createBindGroupLayout
  untyped createBuffer createComputePipeline createPipelineLayout createRenderPipeline
  untyped createRenderPipelineWithLayout createRenderPipelineWithVertexLayout createShaderModule
  untyped createTexture createTextureView create_render_pipeline_with_layout destroyBuffer
  untyped destroyTexture dispatchWorkgroups drawIndexed getAdapterInfo getCurrentTexture
  untyped getPreferredFormat requestAdapter requestDevice setBindGroup setIndexBuffer setPipeline
  untyped setVertexBuffer submitComputePass submitRenderPass writeBuffer
namespace haptic
namespace hardware // The camera, location, biometrics and haptics.
  untyped biometricAuth cameraCapture geolocationCurrent haptic
namespace http // HTTP requests, step by step.
  checked fetch_binary(_: String, _: i32)
  untyped addHeader add_header fetch fetchBinary fetchWithCallback fetch_with_callback get post
  untyped setBody setMethod set_body set_method
namespace mp // The host of a mini program.
  alert(title: String, content: String, cb_idx: i32) -> dynamic
  chooseImage(count: i32, cb_idx: i32) -> dynamic
  clearStorageSync() -> dynamic
  closeSocket() -> dynamic
  confirm(title: String, content: String, cb_idx: i32) -> dynamic
  connectSocket(url: String, cb_idx: i32) -> dynamic
  downloadFile(url: String, cb_idx: i32) -> dynamic
  getAuthCode(scopes: String, cb_idx: i32) -> dynamic
  getClipboard(cb_idx: i32) -> dynamic
  getLocation(cb_idx: i32) -> dynamic
  getNetworkType(cb_idx: i32) -> dynamic
  getStorageSync(key: String) -> String
  getSystemInfo() -> String
  getUserInfo(cb_idx: i32) -> dynamic
  hideLoading() -> dynamic
  hideToast() -> dynamic
  navigateBack() -> dynamic
  navigateTo(url: String) -> dynamic
  previewImage(url: String) -> dynamic
  reLaunch(url: String) -> dynamic
  redirectTo(url: String) -> dynamic
  removeStorageSync(key: String) -> dynamic
  request(url: String, method: String, body: String, cb_idx: i32) -> dynamic
  scan(cb_idx: i32) -> dynamic
  sendSocketMessage(msg: String) -> dynamic
  setClipboard(text: String) -> dynamic
  setStorageSync(key: String, value: String) -> dynamic
  showLoading(title: String) -> dynamic
  showToast(title: String, duration: i32) -> dynamic
  switchTab(index: i32) -> dynamic
  tradePay(order_id: String, amount: i32, cb_idx: i32) -> dynamic
  uploadFile(url: String, file_path: String, cb_idx: i32) -> dynamic
  vibrate(duration: i32) -> dynamic
  untyped clearStorage init setNavigationBar
namespace observe // Media queries and intersection observers.
  untyped disconnect intersectionObserver matchMedia observe unobserve
namespace pwa // Service workers, manifests and push messages.
  untyped cachePrecache register registerManifest registerPush registerServiceWorker setStrategy
namespace rtc // WebRTC peers, tracks and data channels.
  add_ice_candidate(peer_id: i32, candidate: String, sdp_mid: String)
  add_track(peer_id: i32, track_id: i32, stream_id: i32) -> i32
  attach_stream(element_id: i32, stream_id: i32)
  close(peer_id: i32)
  create_answer(peer_id: i32) -> String
  create_data_channel(peer_id: i32, label: String) -> i32
  create_offer(peer_id: i32) -> String
  create_peer(ice_servers: [String]) -> i32
  data_channel_close(channel_id: i32)
  data_channel_get_state(channel_id: i32) -> String
  data_channel_send(channel_id: i32, data: String)
  filter_codecs(sdp: String, codecs: [String]) -> String
  get_connection_state(peer_id: i32) -> String
  get_display_media() -> i32
  get_ice_connection_state(peer_id: i32) -> String
  get_signaling_state(peer_id: i32) -> String
  get_stats(peer_id: i32) -> String
  get_track_kind(track_id: i32) -> String
  get_user_media(audio: bool, video: bool) -> i32
  parse_sdp(sdp: String) -> String
  remove_track(peer_id: i32, sender_id: i32)
  set_bandwidth(sdp: String, audio_kbps: i32, video_kbps: i32) -> String
  set_local_description(peer_id: i32, sdp_type: String, sdp: String)
  set_remote_description(peer_id: i32, sdp_type: String, sdp: String)
  set_track_enabled(track_id: i32, enabled: bool)
  stop_track(track_id: i32)
  untyped addIceCandidate addTrack attachStream createAnswer createDataChannel createOffer
  untyped createPeer createPeerWithIce dataChannelClose dataChannelGetState dataChannelSend
  untyped dataChannelSendBinary getConnectionState getDisplayMedia getIceConnectionState
  untyped getSignalingState getStats getStreamTracks getTrackKind getUserMedia
  untyped onConnectionStateChange onDataChannel onDataChannelClose onDataChannelMessage
  untyped onDataChannelOpen onIceCandidate onIceCandidateFull onIceConnectionStateChange
  untyped onIceGatheringStateChange onNegotiationNeeded onSignalingStateChange onTrack
  untyped removeTrack setLocalDescription setRemoteDescription setTrackEnabled stopTrack
namespace share // The device's share sheet.
  checked can_share() -> bool
  checked native(title: String, text: String, url: String) -> bool
namespace streaming // Server-sent events and streamed responses.
  untyped connect sseConnect sse_connect streamFetch stream_fetch yield
namespace timer // Timeouts, intervals and animation frames.
  untyped cancelAnimationFrame clearInterval clearTimeout now requestAnimationFrame setInterval
  untyped setTimeout
namespace webapi // Storage, history, the clipboard and the console.
  untyped canShare clipboardRead clipboardWrite consoleError consoleLog consoleWarn envGet
  untyped getLocationHash getLocationHref getLocationPathname getLocationSearch localStorageGet
  untyped localStorageRemove localStorageSet nativeShare onPopState perfMark perfMeasure
  untyped pushState replaceState sessionStorageGet sessionStorageSet
namespace worker // Web workers.
  untyped channelCreate channelRecv channelSend onMessage postMessage spawn terminate
namespace ws // WebSockets.
  untyped close connect getReadyState onClose onError onMessage onOpen send sendBinary
`;
