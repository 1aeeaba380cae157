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
  checked atomic_cas_*(expected: T, desired: T) -> _
group store-selector
  checked selector_*() -> _
group contract
  parse(..) -> Self
  parse_from_obj(..) -> Self
  call(url: String, method: String, body: String, callback: i32)
  untyped serialize
group component
  mount(..)
group page
  mount(..)
group router
  init()
group agent
  init()
  mount(..)
  get_registered_tools() -> _
  dispatch_tool(name: String, args: _) -> _
group agent-signal
  get_*() -> T
group form
  validate() -> bool
  submit(..)
  reset()
  is_valid() -> bool
  values() -> _
  render_fields() -> _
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
  get_status() -> _
  get_token() -> _
  get_error() -> _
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
  check() -> _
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
group pdf
  download(filename: String)
  print(..)
  untyped create
`;
