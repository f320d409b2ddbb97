# From the top of a checkout: docker build -f deploy/Dockerfile -t groundroll:0.1.0 .
FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Dmaven.test.skip=true package \
 && jar xf target/groundroll-*.zip && mv groundroll-*/ /release && chmod 755 /release/groundroll

FROM eclipse-temurin:25-jre
COPY --from=build /release /opt/groundroll
USER 10001:10001
ENV HOME=/tmp
WORKDIR /tmp
EXPOSE 8080
ENTRYPOINT ["/opt/groundroll/groundroll"]
CMD ["serve", "--host", "0.0.0.0"]
