import { token } from './operators/token.js';

/** What the primary prints once every worker is ready. */
export function welcome(address: string): string {
  return `
The Penstock demo is listening on ${address}. Try these in another terminal.

  Open the dashboard, and give it something to show:
    ${address}/dashboard?token=${token}
    PORT=${new URL(address).port || 80} npx -y pnpm@10 traffic

  Two workers share one limit, of 5 calls in 10 seconds:
    for i in 1 2 3 4 5 6 7; do curl ${address}/api/hello; echo; done

  A job worker renders a report:
    curl ${address}/api/reports -H 'content-type: application/json' -d '{"tenant":"acme","month":"2026-01"}'
    curl ${address}/api/reports/acme-2026-01

  A report each month, from a schedule that is made at run time:
    curl -i -X PUT ${address}/api/subscriptions/acme

  The workers and their leader. Kill one by its pid, and ask again:
    curl ${address}/api/workers

  The whole cluster's metrics, for Prometheus:
    curl ${address}/metrics -H 'authorization: Bearer ${token}'

  A reload that drops no request:
    kill -HUP ${process.pid}

Ctrl-C stops it.`;
}
