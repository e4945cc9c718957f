import { Controller, Get, Inject, Post, Req, Res, VERSION_NEUTRAL, type Type } from '@nestjs/common';
import { SkipRateLimit } from '@penstock/rate-limit';
import { messageOf } from '@penstock/rate-limit/internal-base';
import type { IncomingHttpHeaders } from 'node:http';
import { isFromOwnPage, parseAction } from './actions.js';
import { isOverview, parseAddress } from './address.js';
import type { Authorize } from './dashboard.options.js';
import { DashboardService } from './dashboard.service.js';
import { ACTION_HEADER, ADDRESS_HEADER } from './view.js';

export const AUTHORIZE = Symbol.for('penstock.dashboard.authorize');

/** What Express's and Fastify's have in common. */
interface Request {
  readonly headers: IncomingHttpHeaders;
}
interface Response {
  status(code: number): unknown;
  header(name: string, value: string): unknown;
  send(body: string): unknown;
}

interface Answer {
  readonly status: number;
  readonly type: string;
  readonly body: string;
  readonly allowedSources?: string;
}

const ALLOW_NOTHING =
  "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";
const HEADERS = {
  'cache-control': 'no-store',
  'cross-origin-resource-policy': 'same-origin',
  // The address may hold a token.
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
};

const FORBIDDEN = text(403, 'You have no access to this dashboard.');
const CROSS_SITE = text(
  403,
  "Only the dashboard's own page may ask this. Behind a proxy, pass the Host header on.",
);

/** A class for each path, since Nest reads the path from the class. */
export function controllerAt(path: string): Type {
  // It answers by itself, so that no interceptor of the app's reshapes what the page reads.
  @Controller({ path, version: VERSION_NEUTRAL })
  @SkipRateLimit()
  class DashboardController {
    constructor(
      @Inject(AUTHORIZE) private readonly authorize: Authorize,
      @Inject(DashboardService) private readonly dashboard: DashboardService,
    ) {}

    @Get()
    page(@Req() request: Request, @Res() response: Response): Promise<void> {
      return this.#answer(request, response, page);
    }

    @Get('data')
    data(@Req() request: Request, @Res() response: Response): Promise<void> {
      return this.#answer(request, response, async () => {
        if (!isFromOwnPage(request.headers)) return CROSS_SITE;
        const address = parseAddress(String(request.headers[ADDRESS_HEADER] ?? ''));
        const view = await (isOverview(address) ? this.dashboard.view() : this.dashboard.browse(address));
        return { status: 200, type: 'application/json', body: JSON.stringify(view) };
      });
    }

    @Post('actions')
    act(@Req() request: Request, @Res() response: Response): Promise<void> {
      return this.#answer(request, response, async () => {
        if (!isFromOwnPage(request.headers)) return CROSS_SITE;
        const action = parseAction(request.headers[ACTION_HEADER]);
        if (!action) return text(400, `The ${ACTION_HEADER} header holds no action.`);
        const { isDone, message } = await this.dashboard.perform(action);
        return text(isDone ? 200 : 409, message);
      });
    }

    /** What `authorize` throws goes to the app's exception filters, like an error of one of its guards. */
    async #answer(request: Request, response: Response, make: () => Promise<Answer>): Promise<void> {
      const isAuthorized = (await this.authorize(request)) === true;
      send(
        response,
        isAuthorized ? await make().catch((error: unknown) => text(503, messageOf(error))) : FORBIDDEN,
      );
    }
  }
  return DashboardController;
}

async function page(): Promise<Answer> {
  const { html, scriptHash, styleHash } = await import('./built-page.js');
  const allowedSources = `script-src '${scriptHash}'; style-src '${styleHash}'; connect-src 'self'; img-src data:`;
  return { status: 200, type: 'text/html', body: html, allowedSources };
}

function text(status: number, body: string): Answer {
  return { status, type: 'text/plain', body };
}

function send(response: Response, { status, type, body, allowedSources }: Answer): void {
  const headers = {
    ...HEADERS,
    'content-type': `${type}; charset=utf-8`,
    'content-security-policy': allowedSources ? `${ALLOW_NOTHING}; ${allowedSources}` : ALLOW_NOTHING,
  };
  for (const [name, value] of Object.entries(headers)) response.header(name, value);
  response.status(status);
  response.send(body);
}
