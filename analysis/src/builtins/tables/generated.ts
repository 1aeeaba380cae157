/**
 * What each kind of item gets: `*` stands for a declared name, and `T` for its type. The notation
 * is described in ../notation.ts.
 */
export const GENERATED = `
group store
  init()
group store-signal
  checked get_*() -> T
  checked set_*(value: T)
group store-atomic-signal
  checked atomic_get_*() -> T
  checked atomic_set_*(value: T)
  checked atomic_cas_*(expected: T, desired: T) -> bool
group store-selector
  checked selector_*() -> T
group contract
  parse(..) -> Self
  parse_from_obj(..) -> Self
  call(url: String, method: String, body: String, callback: i32)
  serialize(..) -> String
group component
  mount(..)
group page
  mount(..)
group router
  init()
group agent
  init()
  mount(..)
  tools: dynamic // The name, parameters and result type of each tool.
  messages: dynamic // The conversation so far.
  get_system_prompt() -> String // The text of the system prompt.
  get_registered_tools() -> dynamic
  dispatch_tool(name: String, args: _) -> dynamic
group agent-signal
  get_*() -> T
group form
  validate() -> bool
  submit(..)
  reset()
  is_valid() -> bool
  values() -> dynamic
  render_fields() -> dynamic
group channel
  init()
  connect(url: String)
  send(message: _)
  close()
  reconnect()
  is_connected() -> bool
group payment
  init()
  mount(..)
  create_element(..)
  submit(..)
  confirm(..)
  reset()
  on_confirm_result(..)
  get_status() -> i32
  get_token() -> dynamic
  get_error() -> dynamic
group banking
  init()
  open(token: String, callback: i32)
  disconnect()
  is_connected() -> bool
group map
  init()
  mount(..)
  add_marker(..)
  set_center(..)
  set_zoom(zoom: i32)
  is_ready() -> bool
group auth
  init()
  set_cookie(value: String)
  is_authenticated() -> bool
  check() -> dynamic
  login(..)
  logout(..)
group db
  init()
  close()
  is_open() -> bool
  put(key: String, value: _)
  delete(key: String)
  untyped get getAll
group upload
  init()
  select(..)
  start(..)
  cancel()
group cache
  invalidate(..)
  untyped get
group theme
  init(..)
  toggle()
  set(mode: String)
  current() -> String
group pdf
  download(filename: String)
  print(..)
  untyped create
`;
