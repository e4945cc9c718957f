/** How every script begins. `ARGV[1]` holds the calls, after a byte that is 0 if they have been cancelled. */
export const prelude = /* lua */ `
local calls, start = ARGV[1], 2
if string.byte(calls) == 0 then return false end

local redisCall, pack, unpackFrom, INF = redis.call, struct.pack, struct.unpack, math.huge
local floor, ceil, min, max = math.floor, math.ceil, math.min, math.max

local clock = redis.call('TIME')
local micros = clock[1] * 1000000 + clock[2]
local now = floor(micros / 1000)
`;

/** The latest expiry that a key is given. Beyond it, Lua's numbers stop being whole. */
export const FOREVER = 2 ** 53;

/** Lua for a number as a command's argument. Left to itself, Redis 7.2.4 writes a round one as `1.8e+12`. */
export const digits = (number: string): string => `string.format('%.17g', ${number})`;

/** Lua that raises the error in a `redis.pcall`'s reply by making the call again, unless the key's type caused it. */
export const raiseUnlessWrongType = (reply: string, call: string): string =>
  `if type(${reply}) == 'table' and not string.find(${reply}.err, 'WRONGTYPE') then ${call} end`;
