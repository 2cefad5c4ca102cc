-- Decodes Railfabric's safe telegrams, as docs/telegrams.md and docs/equipment.md describe them.
-- Try it with `wireshark -X lua_script:railfabric.lua`, or copy it to Wireshark's personal Lua plugins.

local railfabric = Proto("railfabric", "Railfabric safe telegram")

local HEADER_BYTES, TAG_BYTES, CRC_BYTES = 40, 16, 4
local SHORTEST = HEADER_BYTES + TAG_BYTES + CRC_BYTES
local TYPES = { "Connect", "Answer", "Heartbeat", "State", "Command", "Close" }

local function from_zero(names)
  local values = {}
  for index, name in ipairs(names) do
    values[index - 1] = name
  end
  return values
end

local NAMES = {
  type = TYPES,
  status = from_zero({ "entering", "supervised", "adrift", "relocated" }),
  obstacle = from_zero({
    "none", "train", "switch", "buffer stop", "platform doors", "zone border", "route", "occupied section",
    "closure",
    "station alarm",
    "waiting unit",
    "crossing",
  }),
  directive = from_zero({
    "hold", "restriction", "skip", "short turn", "couple", "split", "closure", "closure from station", "work site",
    "stop all", "gates wanted", "gates shut", "power off",
  }),
  progress = from_zero({ "in force", "track clear", "lifted" }),
  lie = from_zero({ "left", "right", "unknown" }),
  ending = from_zero({ "leaves", "at platform", "in siding" }),
  presence = from_zero({ "waiting", "on the line", "gone" }),
  brake = from_zero({ "released", "radio timeout", "overspeed", "end of authority", "lost position", "rollback", "doors" }),
}

-- A layout is words of the form name:kind. `name[ ... ]` is a list, and what follows `?` may be absent.
local HEADER = "format:u8 type:u8 length:u16 sender:u32 receiver:u32 session:x64 sequence:u32 timestamp:u32 echo:u32 "
  .. "held:u32 generation:u16 acknowledgement:u16"
local HANDSHAKES = { "version:u16 atlas:x64", "version:u16 atlas:x64 nonce:x64" }
local WORKING = " trip:i32 stage:u16 call:u16 calling:flag "
local OBSTACLE = " obstacle:u8 obstacle_train:i32 "
local CONDUCT = " block_worked:flag awaits_coupling:flag partner:i32 "
local MESSAGES = {
  [0] = {
    "Position report",
    "route:i32 balise:i32 offset_m:milli interval_m:milli length_m:milli speed_ms:milli authority:i32 status:u8 by_voice:flag"
      .. WORKING .. "?" .. CONDUCT .. "alarms:u32 causes:u32",
  },
  [1] = {
    "Movement authority",
    "route:i32 serial:i32 end_m:milli protected_m:milli" .. OBSTACLE
      .. "door_request:i32 restricted:flag ? hold:flag restrictions[ from_m:milli to_m:milli speed_ms:milli ] "
      .. "? skipped[ platform:i32 ] turns_short[ platform:i32 ] couples:flag splits:flag boarding:flag shut_doors:u32",
  },
  [2] = {
    "Border report",
    "life:i32 trains[ train:i32 route:i32 term:i32 responsible:flag in_contact:flag rear_m:milli front_m:milli "
      .. "claimed_m:milli limit_m:milli" .. OBSTACLE .. "by_voice:flag restricted:flag ] ? conditions[" .. CONDUCT .. "]",
  },
  [3] = { "Door status", "platform:i32 order:i32 locked:flag ? boarding:flag shut_doors:u32" },
  [4] = { "Door request", "serial:i32 platform:i32 open:flag ? shut_doors:u32" },
  [5] = { "Door order", "serial:i32 platform:i32 open:flag ? shut_doors:u32" },
  [6] = { "Handover", "train:i32 term:i32 authority:i32" .. WORKING .. "sieved:flag by_voice:flag" },
  [7] = { "Log off", "" },
  [8] = { "Logged off", "" },
  [9] = { "Flank report", "requests[ serial:i32 switch:i32 lie:u8 ] proven[ serial:i32 ]" },
  [10] = {
    "Sightings",
    "trains[ train:i32 route:i32" .. WORKING .. "rear_m:milli front_m:milli claimed_m:milli cut_short:flag silent:flag"
      .. OBSTACLE .. "]",
  },
  [11] = { "Set route", "train:i32 route:i32 until_m:milli" },
  [12] = { "Trip request", "after:i32" },
  [13] = { "Trip assignment", "trip:i32 pattern:i32 departure_us:i64 set_off_us:i64 ending:u8 ? sweep:flag" },
  [14] = { "Entry request", "trip:i32" },
  [15] = { "Entry cleared", "trip:i32" },
  [16] = { "Refusals", "trains[ train:i32 because:i32 ]" },
  [17] = { "Forecasts", "trips[ trip:i32 next_call:i32 delay_s:i32 ]" },
  [18] = { "Hold", "train:i32 trip:i32 next_call:i32 until_us:i64 longest_us:i64" },
  [19] = { "Next trains", "trains[ trip:i32 next_call:i32 expected_us:i64 ]" },
  [20] = { "Enquiry", "train:i32" },
  [21] = { "Not here", "train:i32" },
  [22] = {
    "Directive",
    "id:i32 directive:u8 train:i32 speed_ms:milli ranges[ corridor:i32 low_m:f64 high_m:f64 ] platforms[ platform:i32 ]",
  },
  [23] = { "Lifted", "id:i32" },
  [24] = { "Progress", "id:i32 progress:u8" },
  [25] = { "Alarms", "raised[ source:i32 platform:i32 alarms:u32 causes:u32 route:i32 front_m:milli ]" },
  [26] = { "Reset", "source:i32 platform:i32" },
  [27] = { "Release exits", "train:i32" },
  [28] = { "Couple", "train:i32 trip:i32 partner:i32 last_call:i32" },
  [29] = { "Asleep", "trip:i32" },
  [30] = { "Wake", "trip:i32" },
  [31] = { "Clearances", "trains[ train:i32 route:i32 serial:i32 front_m:milli limit_m:milli ]" },
  [32] = { "Euroradio", "octets[ octet:u8 ]" },
  [33] = { "Crossing request", "serial:i32 close:flag" },
  [34] = { "Crossing status", "request:i32 secured:flag ready:flag faults:u8" },
  [35] = { "Consent", "given:flag" },
  [128] = {
    "Train sensors",
    "time_ms:i64 odometer_mm:i64 speed_ms:milli balise_id:i32 balise_odometer_mm:i64 length_m:milli slip_permil:u16 "
      .. "doors_closed:flag doors_obstructed:flag",
  },
  [129] = {
    "Train actuators",
    "time_ms:i64 effort_ms2:milli brake:u8 open:flag reversed:flag presence:u8 route:i32 end_m:milli protected_m:milli "
      .. "trip:i32 call:u16 at_stop:flag",
  },
  [130] = {
    "Zone sensors",
    "time_ms:i64 switches[ lie:u8 ] sections[ occupied:flag ] holds[ train:i32 ] "
      .. "restrictions[ route:i32 from_m:milli to_m:milli speed_ms:milli ]",
  },
  [131] = { "Zone actuators", "time_ms:i64 switches[ lie:u8 ]" },
}

local KINDS = {
  u8 = { 1, ProtoField.uint8 },
  u16 = { 2, ProtoField.uint16 },
  u32 = { 4, ProtoField.uint32 },
  i32 = { 4, ProtoField.int32 },
  i64 = { 8, ProtoField.int64 },
  f64 = { 8, ProtoField.double },
  x64 = { 8, ProtoField.bytes },
  flag = { 1, ProtoField.bool },
  milli = { 4, ProtoField.double },
}

local fields = {}

local function field(name, kind)
  if not fields[name] then
    local make, filter, title = KINDS[kind][2], "railfabric." .. name, (name:gsub("_", " "))
    fields[name] = NAMES[name] and make(filter, title, base.DEC, NAMES[name]) or make(filter, title)
  end
  return { field = fields[name], bytes = KINDS[kind][1], milli = kind == "milli" }
end

local function parse(layout)
  local steps = {}
  local current = steps
  for word in layout:gmatch("%S+") do
    if word == "]" then
      current = steps
    elseif word == "?" then
      table.insert(current, { optional = true })
    elseif word:sub(-1) == "[" then
      current = {}
      table.insert(steps, { list = word:sub(1, -2), item = current })
    else
      table.insert(current, field(word:match("(.+):(.+)")))
    end
  end
  return steps
end

local header, handshakes, messages = parse(HEADER), { parse(HANDSHAKES[1]), parse(HANDSHAKES[2]) }, {}
NAMES.message = {}
for number, message in pairs(MESSAGES) do
  NAMES.message[number] = message[1]
  messages[number] = parse(message[2])
end
local command, message_type = parse("command:u16"), parse("message:u8")
fields.tag = ProtoField.bytes("railfabric.tag", "tag")
fields.crc = ProtoField.bytes("railfabric.crc", "crc")
fields.crc_good = ProtoField.bool("railfabric.crc_good", "crc good")
railfabric.fields = fields

local bad_crc = ProtoExpert.new("railfabric.bad_crc", "The safety code is wrong", expert.group.CHECKSUM, expert.severity.WARN)
local misfit = ProtoExpert.new("railfabric.misfit", "The body does not fit its type", expert.group.MALFORMED, expert.severity.WARN)
railfabric.experts = { bad_crc, misfit }

-- Returns where the steps end, or nil if they do not fit before the limit.
local function decode(steps, tvb, at, limit, tree)
  for _, step in ipairs(steps) do
    if not at or (step.optional and at == limit) then
      return at
    elseif step.list and at + 2 <= limit then
      local count = tvb(at, 2):uint()
      local list = tree:add(tvb(at, 2), step.list .. ": " .. count)
      at = at + 2
      for number = 1, math.min(count, limit) do
        at = at and decode(step.item, tvb, at, limit, list:add(tostring(number)))
      end
    elseif step.list or (step.field and at + step.bytes > limit) then
      return nil
    elseif step.milli then
      tree:add(step.field, tvb(at, 4), tvb(at, 4):int() / 1000)
      at = at + 4
    elseif step.field then
      tree:add(step.field, tvb(at, step.bytes))
      at = at + step.bytes
    end
  end
  return at
end

local CASTAGNOLI = {}
for byte = 0, 255 do
  local value = byte
  for _ = 1, 8 do
    value = bit.bxor(bit.rshift(value, 1), bit.band(value, 1) * 0x82F63B78)
  end
  CASTAGNOLI[byte] = value
end

local function crc_fits(tvb)
  local bytes, crc = tvb(0, tvb:len() - CRC_BYTES):bytes(), bit.bnot(0)
  for index = 0, bytes:len() - 1 do
    crc = bit.bxor(bit.rshift(crc, 8), CASTAGNOLI[bit.band(bit.bxor(crc, bytes:get_index(index)), 0xFF)])
  end
  return bit.bxor(bit.bnot(crc), tvb(tvb:len() - CRC_BYTES):int()) == 0
end

-- Returns what to call the telegram, and where its body ends.
local function body(tvb, limit, tree)
  local kind = tvb(1, 1):uint()
  local name = TYPES[kind] or "Unknown type"
  if name ~= "State" and name ~= "Command" then
    return name, decode(handshakes[kind] or {}, tvb, HEADER_BYTES, limit, tree)
  end
  local at = decode(name == "Command" and command or {}, tvb, HEADER_BYTES, limit, tree)
  at = decode(message_type, tvb, at, limit, tree)
  local number = at and tvb(at - 1, 1):uint()
  if not messages[number] then
    return name, nil
  end
  return NAMES.message[number], decode(messages[number], tvb, at, limit, tree:add(NAMES.message[number]))
end

function railfabric.dissector(tvb, packet, root)
  if tvb:len() < SHORTEST then
    return 0
  end
  local tree, limit = root:add(railfabric, tvb()), tvb:len() - TAG_BYTES - CRC_BYTES
  decode(header, tvb, 0, limit, tree)
  local name, ended = body(tvb, limit, tree)
  local good = crc_fits(tvb)
  tree:add(fields.tag, tvb(limit, TAG_BYTES))
  tree:add(fields.crc, tvb(limit + TAG_BYTES, CRC_BYTES))
  tree:add(fields.crc_good, good):set_generated()
  if not good then
    tree:add_proto_expert_info(bad_crc)
  elseif ended ~= limit then
    tree:add_proto_expert_info(misfit)
  end
  packet.cols.protocol = "Railfabric"
  packet.cols.info = name .. ", sequence " .. tvb(20, 4):uint() .. (good and "" or " [bad CRC]")
  return tvb:len()
end

-- A capture from --pcap uses this port. On a real network any port will do, as a telegram can be told by its CRC.
DissectorTable.get("udp.port"):add(7400, railfabric)
railfabric:register_heuristic("udp", function(tvb, packet, root)
  local fits = tvb:len() >= SHORTEST and tvb(0, 1):uint() == 1 and tvb(2, 2):uint() == tvb:len() and crc_fits(tvb)
  return fits and railfabric.dissector(tvb, packet, root) > 0
end)
