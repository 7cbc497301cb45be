-- Records of a domain whose expert cannot take them yet. The rest of the partition goes on.
create table held_records (
  id bigserial primary key,
  domain text not null,
  record text not null
);
create index held_records_in_order on held_records (domain, id);

-- Hashes of a partition's latest reports, a row for each round, so that a repeat counts once.
create table seen_reports (
  partition integer not null,
  round bigint not null,
  hashes bigint[] not null,
  primary key (partition, round)
);

-- The domains that each replica cannot diagnose, so that every replica can name them.
create table suspended_domains (
  replica uuid not null,
  domain text not null,
  kind text not null,
  seen_at timestamptz not null default now(),
  primary key (replica, domain)
);
