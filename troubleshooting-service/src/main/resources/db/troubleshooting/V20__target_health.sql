-- How a target's latest test message went. It passes the queue, and so is in no delivery.
alter table webhooks add tested_at timestamptz, add test_error text;

create index deliveries_attempted on deliveries (webhook, attempted_at) where attempted_at is not null;
create index deliveries_failed on deliveries (webhook) where state = 'failed';
