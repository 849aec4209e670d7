import { matchTexts } from './match-texts';

addEventListener('message', ({ data }: MessageEvent<{ pattern: RegExp; texts: string[] }>) => {
  postMessage(matchTexts(data.pattern, data.texts));
});
postMessage('ready');
