import { entries, type Entry, FREE } from "./table.js";

const PENDING = { timing: "pending", takesDynamic: true } as const;
const DYNAMIC = { takesDynamic: true } as const;

/** The functions of `mp::` that work without a provider. */
const MINIPROGRAM = `showLoading hideLoading showToast hideToast getStorageSync setStorageSync
  removeStorageSync clearStorageSync request setNavigationBar getNetworkType navigateTo redirectTo
  reLaunch navigateBack setClipboard getClipboard`;

/** Whether a function of `mp::` works without a provider. */
export function hasDefault(name: string): boolean {
  return MINIPROGRAM.split(/\s+/).includes(name);
}

/**
 * Requests, and what the kinds of item generate. `define` and the like are called by lowering only,
 * and `generated` owns what a payment, banking or map item has in place of its namespace's function.
 */
export const services = (): Entry[] => [
  ...entries(FREE, "requests", "fetch=request", PENDING),
  ...entries(["Response"], "requests", "text json"),
  ...entries(["Headers"], "requests", "get=header"),
  ...entries(["contract"], "contracts", "parse parse_from_obj=parse", {
    types: ["result"],
    takesDynamic: true,
  }),
  ...entries(["contract"], "contracts", "serialize", { types: [0] }),
  ...entries(["contract"], "contracts", "receive"),
  ...entries(["form"], "forms", "define validate is_valid submit reset values"),
  ...entries(
    ["channel"],
    "sockets",
    "define connect reconnect=connect close is_connected send",
    DYNAMIC,
  ),
  ...entries(["agent"], "agents", "define get_system_prompt get_registered_tools"),
  ...entries(["agent"], "agents", "dispatch_tool", PENDING),
  ...entries(
    ["ai"],
    "ai",
    "chat_complete chat_stream converse mock_response mock_stream mock_tool_call",
  ),
  ...entries(["provider"], "providers", "call"),
  ...entries(["vendor"], "vendors", "define"),
  ...entries(
    ["generated.payment"],
    "vendors",
    "mount=mountPayment create_element confirm submit=confirm",
    PENDING,
  ),
  ...entries(
    ["generated.payment"],
    "vendors",
    "reset on_confirm_result get_status get_token get_error",
    DYNAMIC,
  ),
  ...entries(["generated.banking"], "vendors", "open=openBank", { ...PENDING, callback: 2 }),
  ...entries(["generated.banking"], "vendors", "disconnect=reset is_connected=isDone"),
  ...entries(["generated.map"], "vendors", "mount=mountMap", PENDING),
  ...entries(
    ["generated.map"],
    "vendors",
    "add_marker set_center set_zoom is_ready=isDone",
    DYNAMIC,
  ),
  ...entries(["miniprogram"], "miniprogram", "call rows launch"),
  ...entries(["theme"], "themes", "define toggle set current"),
  ...entries(FREE, "animations", "animate"),
];
