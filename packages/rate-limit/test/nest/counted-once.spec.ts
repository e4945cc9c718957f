import { Injectable, Scope, UseGuards, UseInterceptors } from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR } from '@nestjs/core';
import { RateLimit, RateLimitGuard, RateLimitInterceptor } from '@penstock/rate-limit';
import { AuthGuard, platforms, routeWith, startApp } from './app.js';

const only = (...decorators) => ({ controllers: [routeWith(...decorators)] });

describe.each(platforms)('a call is counted once, on %s', (platform) => {
  @Injectable({ scope: Scope.REQUEST })
  class ScopedGuard extends RateLimitGuard {}
  const globalGuard = { provide: APP_GUARD, useClass: RateLimitGuard };
  const globalInterceptor = { provide: APP_INTERCEPTOR, useClass: RateLimitInterceptor };
  const [guard, interceptor] = [UseGuards(RateLimitGuard), UseInterceptors(RateLimitInterceptor)];

  it.each([
    ['APP_GUARD, @UseGuards and @RateLimit', [globalGuard], [guard, RateLimit({ max: 2 })]],
    ['APP_GUARD twice', [globalGuard, globalGuard], [RateLimit()]],
    ['a request-scoped APP_GUARD', [{ provide: APP_GUARD, useClass: ScopedGuard }], [RateLimit()]],
    ['APP_INTERCEPTOR', [globalInterceptor], [RateLimit()]],
    ['APP_GUARD and APP_INTERCEPTOR', [globalGuard, globalInterceptor], []],
    ['APP_GUARD and @UseInterceptors', [globalGuard], [interceptor]],
    ['APP_INTERCEPTOR and @UseInterceptors', [globalInterceptor], [interceptor, RateLimit({ key: 'user' })]],
    ['all of them', [globalGuard, globalInterceptor], [guard, interceptor, RateLimit({ key: 'user' })]],
  ])('counts once with %s', async (_, providers, decorators) => {
    const { statuses } = await startApp(platform, { max: 2 }, { providers, ...only(...decorators) });
    expect(await statuses(3)).toEqual([200, 200, 429]);
  });

  it('counts once with useGlobalGuards', async () => {
    const configure = (app) => app.useGlobalGuards(app.get(RateLimitGuard));
    const { statuses } = await startApp(platform, { max: 2 }, { configure });
    expect(await statuses(3)).toEqual([200, 200, 429]);
  });

  it.each([
    ['on the route', only(UseGuards(AuthGuard))],
    ['that is global', { providers: [{ provide: APP_GUARD, useClass: AuthGuard }] }],
  ])('counts an attempt that is rejected by an auth guard %s', async (_, setup) => {
    const { statuses } = await startApp(platform, {}, setup);
    expect(await statuses(2)).toEqual([401, 429]);
  });

  it.each([
    ['@UseGuards', only(UseGuards(AuthGuard, RateLimitGuard), RateLimit())],
    ['APP_GUARD', { providers: [{ provide: APP_GUARD, useClass: AuthGuard }, globalGuard] }],
    ['the interceptor', only(UseGuards(AuthGuard), interceptor)],
  ])('stands back where the app places the limit behind its auth guard with %s', async (_, setup) => {
    const { statuses } = await startApp(platform, {}, setup);
    expect(await statuses(2, { user: 'ann' }, { user: 'ann' })).toEqual([401, 401, 200, 429]);
  });

  it.each([[RateLimit()], [guard], [interceptor]])(
    'limits only marked routes with globalGuard: false (%#)',
    async (mark) => {
      const { statuses } = await startApp(platform, { globalGuard: false }, only(mark));
      expect(await statuses('/other', '/other', 2)).toEqual([200, 200, 200, 429]);
    },
  );

  it('keeps two apps with the same controller apart', async () => {
    const setup = only(UseGuards(AuthGuard));
    const byUser = await startApp(platform, { key: 'user', maxConcurrent: 1 }, setup);
    const byAddress = await startApp(platform, {}, setup);
    expect(await byUser.statuses({ user: 'a' }, { user: 'b' }, { user: 'a' })).toEqual([200, 200, 429]);
    expect(await byAddress.statuses({ user: 'a' }, { user: 'b' })).toEqual([200, 429]);
  });

  it('answers with a plain boolean from the memory store', async () => {
    const answers = [];
    @Injectable()
    class Watched extends RateLimitGuard {
      canActivate(context) {
        answers.push(super.canActivate(context));
        return answers.at(-1);
      }
    }
    const callbacks = {
      cost: () => 1,
      max: () => 5,
      skip: () => false,
      keyGenerator: () => 'a',
      denyList: '192.0.2.1',
    };
    const { statuses } = await startApp(
      platform,
      callbacks,
      only(UseGuards(Watched), RateLimit(), RateLimit({ max: 3 })),
    );
    await statuses(1);
    expect(answers).toEqual([true]);
  });
});
