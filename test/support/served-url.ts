/** The URL that a starting `dev` or `preview` prints. */
export const servedUrl = (child) =>
  new Promise((resolve, reject) => {
    let errors = '';
    child.stderr.on('data', (text) => (errors += text));
    child.stdout.on('data', (text) => /http\S+/.test(text) && resolve(/http\S+/.exec(text)[0]));
    child.on('close', (status) => reject(new Error(`The server ended with status ${status}: ${errors}`)));
  });
