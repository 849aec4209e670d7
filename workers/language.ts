import { expose } from 'comlink';
import { createLanguageService } from '../src/language/service';
import { serveLanguage } from '../src/project/language-server';

expose(serveLanguage(createLanguageService));
