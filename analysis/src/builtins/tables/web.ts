/** Requests, events and rendered elements. The notation is described in ../notation.ts. */
export const WEB = `
type Response // What fetch gives. Its body has been read already.
  status: i32 // The HTTP status, or 0 if the network failed.
  ok: bool // Whether the status is from 200 to 299.
  headers: Headers // The response's headers.
  body: String // The body as text.
  text(&self) -> String // The body as text.
  json(&self) -> dynamic // The body read as JSON. Throws if it is malformed.
type Headers // The headers of a response.
  get(&self, name: String) -> String // The value of a header, or an empty text.
type FetchOptions // The second argument of fetch.
  method: String // The HTTP method, GET by default.
  headers: dynamic // An object of header names and values.
  body: dynamic // Text is sent as it is, and anything else as JSON.
type Event // What a handler is told about the event that fired.
  value: String // The value of the control.
  checked: bool // Whether the control is ticked.
  key: String // The key that was pressed or released.
  x: f64 // The pointer's distance from the left of the viewport.
  y: f64 // The pointer's distance from the top of the viewport.
  target: EventTarget // The element that the event happened on.
  prevent_default(&self) // Keeps the browser from acting on the event.
  stop_propagation(&self) // Keeps the event from reaching the elements around this one.
type EventTarget // The element that an event happened on.
  value: String // The value of the control.
  checked: bool // Whether the control is ticked.
type ChangeEvent = Event
type ClickEvent = Event
type DragEvent = Event
type FocusEvent = Event
type InputEvent = Event
type KeyEvent = Event
type KeyboardEvent = Event
type MouseEvent = Event
type PointerEvent = Event
type SubmitEvent = Event
type TouchEvent = Event
type WheelEvent = Event
type View // Markup that is used as a value.
type TestElement // A rendered element, in a test.
  findByText(&self, text: String) -> TestElement // The innermost element with this text, or else one that contains it.
  findByRole(&self, role: String) -> TestElement // The first element with this role, written or implied.
  findByAttribute(&self, name: String, value: String) -> TestElement // The first element whose attribute has exactly this value.
  children(&self) -> [TestElement] // The child elements, without text.
  getText(&self) -> String // All the text inside the element.
  getAttribute(&self, name: String) -> String // The attribute's value, or an empty text.
  exists(&self) -> bool // Whether the element was found and is still shown.
  click(&self) // Clicks the element, unless it is disabled.
  type(&self, text: String) // Replaces the control's value, and fires input and change.
`;
