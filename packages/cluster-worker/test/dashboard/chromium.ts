import { chromium } from 'playwright-core';
import { describeWith, findBinary } from '#support/binaries';
import { eventually } from '#support/eventually';

const BROWSER = findBinary('google-chrome') ? 'google-chrome' : 'chromium';
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

export const describeWithChromium = describeWith(BROWSER);

export const launchChromium = () =>
  chromium.launch({ executablePath: findBinary(BROWSER), args: ['--disable-gpu', ...OFFLINE] });

export const expectText = (locator, pattern) =>
  eventually(async () => expect(await locator.innerText()).toMatch(pattern));

/** Gathers what a page that works never does: errors, console messages and alerts. */
export function complaintsOf(page): string[] {
  const complaints: string[] = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => complaints.push(message.text()));
  page.on('dialog', (dialog) => complaints.push(`A dialog: ${dialog.message()}`));
  return complaints;
}

/** Runs in the page. A line that never left 0 would lie along the axis, in the lower half. */
export function hasOrangeAboveAxis(canvas) {
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height / 2);
  return data.some((red, at) => at % 4 === 0 && red > 180 && data[at + 2] < 60 && data[at + 3] > 100);
}
