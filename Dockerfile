FROM node:24-slim AS build
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY scripts/build.mjs scripts/licenses.mjs scripts/
COPY src src
RUN node scripts/build.mjs dist cli

# The bundle needs no node_modules, and the App reads repositories through the API, so it needs no git.
FROM node:24-slim
WORKDIR /app
COPY package.json app.yml ./
COPY --from=build /source/dist dist
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000
USER node
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
CMD ["node", "dist/cli.js", "serve"]
