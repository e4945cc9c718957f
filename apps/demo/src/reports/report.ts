import { defineJob } from '@penstock/cluster-worker';

export interface ReportOrder {
  tenant: string;
  /** Such as `'2026-01'`. */
  month: string;
}

export interface Report {
  csv: string;
  renderedBy: number;
}

export const renderReport = defineJob<ReportOrder, Report>('render-report');
export const orderLastMonth = defineJob<{ tenant: string }>('order-last-month');

export const TENANT = /^[a-z0-9]{1,40}$/;
