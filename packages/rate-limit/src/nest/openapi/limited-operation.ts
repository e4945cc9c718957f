import type { HeaderStyle } from '../../requests/options/request-options.js';
import type { Rule } from '../../requests/rules/rule.js';
import { limitsOfRule, sentenceOf, type DescribedLimit } from './limit-description.js';

/** The parts of an OpenAPI operation that are read or written here. */
export interface Operation {
  operationId?: string;
  responses?: Record<string, Response | undefined>;
  'x-rate-limits'?: DescribedLimit[];
}

interface Response {
  $ref?: string;
  description?: string;
  headers?: Record<string, object>;
  content?: object;
}

type Headers = Record<string, [type: string, description: string]>;

const LIMIT_HEADERS: Record<HeaderStyle, Headers> = {
  legacy: {
    'X-RateLimit-Limit': ['number', 'The size of the limit that has the least left.'],
    'X-RateLimit-Remaining': ['number', 'What is left of that limit.'],
    'X-RateLimit-Reset': ['integer', 'When that limit resets, in Unix seconds.'],
  },
  'draft-11': {
    'RateLimit-Policy': ['string', 'Each limit, with its size (`q`) and its window in seconds (`w`).'],
    RateLimit: ['string', 'What is left (`r`), and the seconds until there is more (`t`).'],
  },
};

const RETRY_AFTER: Headers = {
  'Retry-After': ['integer', 'The seconds to wait. Absent if no wait helps.'],
};

/** A copy of the operation that also describes these rules. What it says already stays as it is. */
export function withLimits(operation: Operation, rules: readonly Rule[]): Operation {
  const choices = new Set(rules.flatMap((rule) => (rule.plan.choice ? [rule, ...rule.choices] : [])));
  const limitsOf = (some: readonly Rule[]): DescribedLimit[] =>
    some.flatMap((rule) => limitsOfRule(rule, choices.has(rule)));

  const responses = { ...operation.responses };
  for (const [status, response] of Object.entries(responses)) {
    if (response && /^[23]/.test(status)) responses[status] = withHeaders(response, limitHeadersOf(rules));
  }
  for (const status of new Set(rules.map(statusOf))) {
    const refusing = rules.filter((rule) => statusOf(rule) === status);
    const own = responses[status] ?? {};
    const sendsHeaders = refusing.some(({ headers }) => headers.length > 0);
    responses[status] = withHeaders(
      own.$ref
        ? own
        : { ...bodyOf(refusing), ...own, description: own.description || refusalText(limitsOf(refusing)) },
      { ...(sendsHeaders && RETRY_AFTER), ...limitHeadersOf(refusing) },
    );
  }
  return { ...operation, responses, 'x-rate-limits': operation['x-rate-limits'] ?? limitsOf(rules) };
}

function statusOf({ settings }: Rule): number {
  return settings.statusCode ?? 429;
}

function refusalText(limits: DescribedLimit[]): string {
  const sentences = [...new Set(limits.map(sentenceOf))];
  if (sentences.length === 1) return `Too many requests. The limit is ${sentences[0]}.`;
  return `Too many requests. The limits are:\n\n${sentences.map((each) => `- ${each}`).join('\n')}`;
}

function limitHeadersOf(rules: readonly Rule[]): Headers {
  return Object.assign({}, ...rules.flatMap(({ headers }) => headers.map((style) => LIMIT_HEADERS[style])));
}

/** Nothing may stand beside a `$ref`, and its target may also serve routes that have no limit. */
function withHeaders(response: Response, headers: Headers): Response {
  const known = Object.keys(response.headers ?? {}).map((name) => name.toLowerCase());
  const added = Object.entries(headers)
    .filter(([name]) => !known.includes(name.toLowerCase()))
    .map(([name, [type, description]]) => [name, { description, schema: { type } }]);
  if (response.$ref || added.length === 0) return response;
  return { ...response, headers: { ...response.headers, ...Object.fromEntries(added) } };
}

/** Only the default body is known. A `handler`, or a `message` that is no text, makes its own. */
function bodyOf(rules: readonly Rule[]): Response {
  if (rules.some(({ settings: { handler, message = '' } }) => handler || typeof message !== 'string'))
    return {};
  const properties = {
    statusCode: { type: 'integer', example: statusOf(rules[0]) },
    message: { type: 'string', example: rules[0].settings.message ?? 'Too Many Requests' },
    retryAfter: { type: 'integer', description: 'The seconds to wait. Absent if no wait helps.' },
  };
  const schema = { type: 'object', required: ['statusCode', 'message'], properties };
  return { content: { 'application/json': { schema } } };
}
