export * from 'fontoxpath';
